<!-- The prover, on the claim that the figure shows. The rewrites are part of its draft. -->
<script lang="ts">
  import { whyUncovered } from '../../../../engine/rewriting/proof.ts';
  import Prover from '../../../prover/Prover.svelte';
  import type { FigureState } from '../../state/figure.svelte.ts';
  import type { PanelProps } from '../../state/panel.ts';
  import { onSides } from '../../state/snapshot.ts';

  const { figure, onoverlay }: Pick<PanelProps, 'onoverlay'> & { figure: FigureState } = $props();

  const { claim, nets, layouts } = $derived(figure.drawn);
  const uncovered = $derived(whyUncovered(claim));
</script>

{#if figure.status === 'different'}
  <p class="notice error">This claim is false, so no rewrites can make the nets the same.</p>
{/if}
{#if uncovered}
  <p class="notice warning">{uncovered}</p>
{:else}
  <Prover
    start={onSides((side) => ({ net: nets[side], layout: layouts[side] }))}
    rewrites={figure.draft.rewrites ?? []}
    onchange={figure.prove}
    {onoverlay}
  />
{/if}

<style>
  p {
    margin: 0 0 var(--space-2);
  }
</style>
