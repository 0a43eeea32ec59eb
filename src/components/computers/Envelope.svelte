<!-- A packet, about the origin. It rounds off into the dot that a net has for it. -->
<script lang="ts">
  import { mix } from '../../engine/layout/geometry.ts';

  const { rounded = 0 }: { rounded?: number } = $props();
  const [width, height] = $derived([mix(38, 9, rounded), mix(25, 9, rounded)]);
</script>

<rect x={-width / 2} y={-height / 2} {width} {height} rx={mix(3, 4.5, rounded)} />
<path d="M-15-8 0 3 15-8" transform="scale({1 - rounded})" />

<style>
  rect {
    fill: var(--packet);
    stroke: var(--paper);
    stroke-width: 2;
    paint-order: stroke;
  }

  path {
    stroke: var(--paper);
    stroke-width: 2;
  }
</style>
