<!-- Where a wire enters a computer. It is the square of the net. -->
<script lang="ts">
  import type { Point } from '../../engine/layout/geometry.ts';
  import { round, squareSide as side } from '../drawing/notation.ts';

  const { at, opacity }: { at: Point; opacity?: number } = $props();
</script>

<rect x={round(at.x - side / 2)} y={round(at.y - side / 2)} width={side} height={side} {opacity} />

<style>
  rect {
    fill: var(--paper-raised);
    stroke-linejoin: miter;
  }
</style>
