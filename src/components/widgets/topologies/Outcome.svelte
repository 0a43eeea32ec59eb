<!-- What the checker's verdict on a graph means, and what the graph has to do with it. -->
<script lang="ts">
  import type { Gap } from '../../../engine/topology/reach.ts';
  import Effort from '../../checking/Effort.svelte';
  import type { Judge, Judgement } from '../../checking/judge.ts';
  import GapList from './GapList.svelte';
  import type { Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    judgement: Judgement;
    gaps: readonly Gap[];
    /** Whether there are more gaps than those listed. */
    more: boolean;
    shown: number;
    oninstruct: (order: keyof Pick<Judge, 'explain' | 'tryHarder' | 'cancel'>) => void;
  }

  let { sketch, judgement, gaps, more, shown = $bindable(), oninstruct }: Props = $props();

  const { status, result, failure, progress } = $derived(judgement);
  const { nodes } = $derived(sketch.graph);
</script>

{#if failure}
  <p class="notice error" role="alert">The checker stopped twice without an answer. Your graph is safe. ({failure})</p>
  <button class="button" onclick={() => oninstruct('explain')}>Check again</button>
{:else if status === 'equivalent'}
  <p>Flooding this network is as good as direct broadcast. Up to loss, no observer can tell the two apart.</p>
{:else if status === 'different'}
  <p>Flooding this network is not direct broadcast. An observer can tell the two apart.</p>
  {#if gaps.length > 0}
    <GapList {sketch} {gaps} bind:shown />
    {#if more}<p class="caption">There are more gaps than these.</p>{/if}
  {:else if nodes.length === 1}
    <p>Direct broadcast hands a packet back to its sender. A lone node has no link that could do so.</p>
  {/if}
{:else if status === 'unknown'}
  <p>The checker used up its budget without finding a proof either way.</p>
  <Effort {result} {progress} ontryharder={() => oninstruct('tryHarder')} oncancel={() => oninstruct('cancel')} />
{/if}

<style>
  p {
    margin: 0;
  }

  p:not(.caption, .notice) {
    font: 1.0625rem / 1.5 var(--font-serif);
  }
</style>
