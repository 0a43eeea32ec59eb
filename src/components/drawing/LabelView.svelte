<script lang="ts">
  import { centreOf } from '../../engine/layout/geometry.ts';
  import { baseline, runsOf, type Label } from './labels.ts';
  import { leaderDashes, round } from './notation.ts';

  const { label }: { label: Label } = $props();
  const centre = $derived(centreOf(label.box));
</script>

{#if label.leader}<path d={label.leader} stroke-dasharray={leaderDashes} />{/if}
<text x={round(centre.x)} y={round(centre.y + baseline)}>
  {#each runsOf(label) as { text, size, italic, dy }, i (i)}
    <tspan class:italic font-size={size} {dy}>{text}</tspan>
  {/each}
</text>

<style>
  text {
    fill: currentColor;
    stroke: var(--paper);
    stroke-width: 1.5;
    paint-order: stroke;
    font-family: var(--font-math-upright);
    text-anchor: middle;
  }

  .italic {
    font-family: var(--font-math);
    font-style: italic;
  }
</style>
