<!-- The frame that every picture of the four computers shares. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { floor } from './floorplan.ts';

  const { label, still = false, children }: { label: string; still?: boolean; children: Snippet } = $props();
</script>

<svg viewBox="{floor.x} {floor.y} {floor.width} {floor.height}" role={still ? 'img' : 'group'} aria-label={label}>
  {@render children()}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    overflow: visible;
    color: var(--ink);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
</style>
