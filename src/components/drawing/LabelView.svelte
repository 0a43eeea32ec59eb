<script lang="ts">
  import { centreOf } from '../../engine/layout/geometry.ts';
  import { baseline, runsOf, type Label } from './labels.ts';
  import { leaderDashes, round } from './notation.ts';

  const { label }: { label: Label } = $props();
  const centre = $derived(centreOf(label.box));
  /** On a small screen the letters grow, and must grow away from their node. */
  const side = $derived(label.box.x > 0 ? 'right' : label.box.x + label.box.width < 0 ? 'left' : undefined);
  const x = $derived(label.box.x + label.box.width * (side === 'right' ? 0 : side === 'left' ? 1 : 0.5));
</script>

{#if label.leader}<path d={label.leader} stroke-dasharray={leaderDashes} />{/if}
<text class={side ?? (centre.y > 0 ? 'below' : '')} x={round(x)} y={round(centre.y + baseline)}>
  {#each runsOf(label) as { text, size, italic, dy }, i (i)}
    <tspan class={italic ? 'italic' : undefined} style="--size:{size}px" dy={dy || undefined}>{text}</tspan>
  {/each}
</text>

<style>
  text {
    fill: currentColor;
    stroke: var(--paper);
    stroke-width: 2;
    paint-order: stroke;
    font-family: var(--font-math-upright);
    font-size: max(17px, var(--pixel) * 13.5px);
    text-anchor: middle;
  }

  .right {
    text-anchor: start;
  }

  .left {
    text-anchor: end;
  }

  .below {
    translate: 0 calc(max(0, var(--pixel) - 1.2) * 5px);
  }

  text > :global(tspan) {
    font-size: max(var(--size), var(--pixel) * 12.05px);
  }

  text > :global(.italic) {
    font-family: var(--font-math);
    font-size: max(var(--size), var(--pixel) * 13.5px);
    font-style: italic;
  }
</style>
