<!-- The two nets that a graph stands for, in a figure. -->
<script lang="ts">
  import type { Semantics, Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import Switch from '../../ui/Switch.svelte';
  import ClaimFigure from '../../figure/view/ClaimFigure.svelte';
  import { builtNets } from './built-nets.ts';
  import type { LabSettings } from './kept.ts';
  import type { Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    settings: LabSettings;
    paperLayouts: Sides<Layout>;
    onsemantics: (semantics: Semantics) => void;
  }

  const { sketch, settings, paperLayouts, onsemantics }: Props = $props();

  const { source, layouts } = $derived(builtNets(sketch, settings, paperLayouts));
</script>

<section aria-label="The two nets">
  <div class="toolbar">
    <Switch
      label="Semantics"
      values={['sync', 'async']}
      value={settings.semantics}
      disabled={false}
      onpick={onsemantics}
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
    justify-content: center;
    margin-bottom: var(--space-3);
  }

  p {
    text-align: center;
  }
</style>
