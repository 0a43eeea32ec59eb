<!-- Shaded, named areas over a drawing, each around some of its circles and squares. -->
<script lang="ts">
  import { coordinates, toPixels } from './notation.ts';
  import type { Region } from './props.ts';
  import type { Scene } from './scene.ts';

  const { scene, regions }: { scene: Scene; regions: readonly Region[] } = $props();

  function outlineOf({ corners }: Region): string {
    const points = corners.map((id) => {
      const node = scene.places.find(({ name }) => name === id) ?? scene.squares.find(({ key }) => key === id);
      if (!node) throw new Error(`The drawing has no ${id}.`);
      return coordinates(node);
    });
    return `M${points.join('L')}z`;
  }
</script>

{#each regions as region (region.name)}
  <path d={outlineOf(region)} />
  {#if region.nameAt}<text {...toPixels(region.nameAt)} aria-hidden="true">{region.name}</text>{/if}
{/each}

<style>
  path,
  text {
    fill: var(--tone-2);
    pointer-events: none;
  }

  /* The thick stroke is the area's margin. */
  path {
    stroke: var(--tone-2);
    stroke-width: 42;
    opacity: 0.12;
  }

  text {
    font: 600 max(12px, var(--pixel) * 12.05px) var(--font-sans);
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
