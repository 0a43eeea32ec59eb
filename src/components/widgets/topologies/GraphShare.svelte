<script lang="ts">
  import { writeGraphml } from '../../../engine/formats/graphs/write.ts';
  import { download } from '../../ui/download.ts';
  import LinkField from '../../ui/LinkField.svelte';
  import { withBase } from '../../ui/url.ts';
  import { encodeGraphLink } from './graph-link.ts';
  import type { LabState } from './kept.ts';

  const { shared }: { shared: LabState } = $props();

  /** Browsers refuse addresses much longer than this. */
  const longestLink = 1_000_000;
  const link = $derived(`${location.origin}${withBase('/topologies/')}#${encodeGraphLink(shared)}`);
  const { graph, names } = $derived(shared.sketch);
  const save = () => download('network.graphml', 'application/xml', writeGraphml(graph, names));
</script>

{#snippet saving()}<button class="button" onclick={save}>Save as GraphML</button>{/snippet}

<div class="panel">
  {#if link.length <= longestLink}
    <LinkField {link} note="The link holds the graph, its names and the switches. Nothing is uploaded.">
      {@render saving()}
    </LinkField>
  {:else}
    <div class="toolbar">This graph is too large for a link. {@render saving()}</div>
  {/if}
</div>
