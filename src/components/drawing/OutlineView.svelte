<!-- A computer, behind its part of a net. -->
<script lang="ts">
  import { round } from './notation.ts';
  import type { Outline } from './scene.ts';

  const { outline }: { outline: Outline } = $props();
  const { number, box, numberAt, opacity } = $derived(outline);
</script>

<g data-computer={number} {opacity} aria-hidden="true">
  <rect x={round(box.x)} y={round(box.y)} width={box.width} height={box.height} rx="16" />
  <text x={round(numberAt.x)} y={round(numberAt.y)}>{number}</text>
</g>

<style>
  g {
    pointer-events: none;
  }

  rect {
    fill: var(--tone-2-wash);
  }

  text {
    fill: var(--tone-2);
    font: 650 max(17px, var(--pixel) * 12.05px) var(--font-sans);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
