<!-- What all computers share in direct broadcast. -->
<script lang="ts">
  import { mediumRadius } from './floorplan.ts';

  /** `waves` is how clearly it shows that it radiates, from 0 to 1. */
  const { radius = mediumRadius, waves = 1 }: { radius?: number; waves?: number } = $props();
</script>

<circle r={radius} />
<path
  d="M-8-8a11 11 0 0 0 0 16M8-8a11 11 0 0 1 0 16M-15-14a20 20 0 0 0 0 28M15-14a20 20 0 0 1 0 28M0-1.5a1.5 1.5 0 1 0 .01 0"
  transform="scale({radius / 30})"
  opacity={waves}
/>

<style>
  circle {
    fill: var(--paper-raised);
  }

  path {
    stroke: var(--ink-soft);
    stroke-width: 2;
  }
</style>
