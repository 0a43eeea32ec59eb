<!-- Who cannot reach whom. Choosing a line marks its nodes on the drawing. -->
<script lang="ts">
  import { describeGap, type Gap } from '../../../engine/topology/reach.ts';
  import { isDrawn, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    gaps: readonly Gap[];
    shown: number;
  }

  let { sketch, gaps, shown = $bindable() }: Props = $props();

  const id = $props.id();

  const sentence = (gap: Gap) => describeGap(gap, sketch.names);
</script>

<div role="group" aria-label="Who cannot reach whom">
  {#each gaps as gap, index (index)}
    {#if isDrawn(sketch) && gaps.length > 1}
      <label class="choice"><input type="radio" name={id} value={index} bind:group={shown} /> {sentence(gap)}</label>
    {:else}
      <p>{sentence(gap)}</p>
    {/if}
  {/each}
</div>
{#if isDrawn(sketch)}<p class="caption">A packet from a filled node never gets to a dashed one.</p>{/if}

<style>
  div {
    display: grid;
    overflow-wrap: anywhere;
  }

  p {
    margin: 0;
  }

  div > * {
    font-size: var(--text-md);
  }
</style>
