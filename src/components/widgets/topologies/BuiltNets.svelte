<!-- The two nets that a graph stands for, in a figure. -->
<script lang="ts">
  import type { Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import Switch from '../../ui/Switch.svelte';
  import ClaimFigure from '../../figure/view/ClaimFigure.svelte';
  import { builtNets } from './built-nets.ts';
  import type { Lab } from './lab.svelte.ts';

  const { lab, paperLayouts }: { lab: Lab; paperLayouts: Sides<Layout> } = $props();

  const { source, layouts } = $derived(builtNets(lab.state, paperLayouts));
</script>

<section aria-label="The two nets">
  <div class="toolbar centred">
    <Switch
      label="Semantics"
      values={['sync', 'async']}
      value={lab.settings.semantics}
      disabled={false}
      onpick={(semantics) => lab.set({ semantics })}
    />
  </div>
  {#key source}
    <ClaimFigure offer="explain" {source} {layouts}>
      <p class="caption">These nets follow the graph. Changes that you make to them here do not change the graph.</p>
    </ClaimFigure>
  {/key}
</section>

<style>
  section {
    margin-top: var(--space-5);
    padding-top: var(--space-5);
    border-top: 1px solid var(--rule);
  }

  div {
    margin-bottom: var(--space-3);
  }

  p {
    text-align: center;
  }
</style>
