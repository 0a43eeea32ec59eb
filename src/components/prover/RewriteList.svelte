<!-- The rewrites of a proof, in a fold, each with the kernel's verdict on the nets before and after it. -->
<script lang="ts">
  import type { SidedRewrite } from '../../engine/rewriting/proof.ts';
  import { commandOf } from '../../engine/rewriting/reasons.ts';
  import Words from '../drawing/Words.svelte';
  import type { Status } from '../verdict/status.ts';
  import Verdict from '../verdict/Verdict.svelte';

  interface Props {
    rewrites: readonly SidedRewrite[];
    verdicts: readonly Status[];
    withSides: boolean;
  }

  const { rewrites, verdicts, withSides }: Props = $props();

  const confirmed = $derived(verdicts.filter((verdict) => verdict === 'equivalent').length);
  let open = $state(false);
</script>

{#if rewrites.length > 0}
  <details bind:open data-rewrites={rewrites.length}>
    <summary>{rewrites.length} {rewrites.length === 1 ? 'rewrite' : 'rewrites'}, {confirmed} checked</summary>
    <ol>
      {#each open ? rewrites : [] as rewrite, index (index)}
        <li>
          <Words text={commandOf(rewrite)} />{withSides ? `, on the ${rewrite.side}` : ''}:
          <Verdict verdict={verdicts[index]} look="word" />
        </li>
      {/each}
    </ol>
  </details>
{/if}

<style>
  details {
    color: var(--ink-soft);
  }

  ol {
    padding-inline-start: 3em;
  }
</style>
