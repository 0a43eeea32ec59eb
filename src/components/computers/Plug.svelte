<!-- Where a wire enters a computer. It is the square of the net. -->
<script lang="ts">
  import type { Point } from '../../engine/layout/geometry.ts';
  import { round, squareSide } from '../drawing/notation.ts';

  const { at, scale = 1 }: { at: Point; scale?: number } = $props();
  const side = $derived(round(squareSide * scale));
</script>

<rect x={round(at.x - side / 2)} y={round(at.y - side / 2)} width={side} height={side} />

<style>
  rect {
    fill: var(--paper-raised);
    stroke-linejoin: miter;
  }
</style>
