<!-- Shaded, named areas over a drawing, each around some of its circles and squares. -->
<script lang="ts">
  import {
    centroid,
    cheapest,
    distance,
    distanceToSegment,
    nearestIn,
    type Point,
  } from '../../engine/layout/geometry.ts';
  import { coordinates, round, toPixels } from './notation.ts';
  import type { Region } from './props.ts';
  import type { Scene } from './scene.ts';

  const { scene, regions }: { scene: Scene; regions: readonly Region[] } = $props();

  /** Where a name may stand, from the middle of its area: in it if there is room, or else beside it. */
  const offsets = [
    [0, 0],
    [30, 0],
    [-30, 0],
    [30, -20],
    [30, 26],
    [0, 30],
    [0, -30],
  ];
  const clearance = 9;

  const cornersOf = ({ corners }: Region): Point[] =>
    corners.map((id) => {
      const node = scene.places.find(({ name }) => name === id) ?? scene.squares.find(({ key }) => key === id);
      if (!node) throw new Error(`The drawing has no ${id}.`);
      return node;
    });

  function crowding(spot: Point): number {
    const gaps = [
      ...[...scene.places, ...scene.squares].map((node) => distance(node, spot) - node.radius),
      ...scene.places.map(({ x, y, label: { box } }) =>
        distance(spot, nearestIn({ ...box, x: x + box.x, y: y + box.y }, spot)),
      ),
      ...scene.arcs.map(({ curve }) => distanceToSegment(spot, curve.from, curve.to)),
    ];
    return Math.max(0, clearance - Math.min(...gaps));
  }

  function nameSpot(region: Region): Point {
    if (region.nameAt) return toPixels(region.nameAt);
    const { x, y } = centroid(cornersOf(region));
    return cheapest(
      offsets.map(([dx, dy]) => ({ x: x + dx, y: y + dy })),
      crowding,
    );
  }
</script>

{#each regions as region (region.name)}
  {@const { x, y } = nameSpot(region)}
  <path d="M{cornersOf(region).map(coordinates).join('L')}z" />
  <text x={round(x)} y={round(y)} aria-hidden="true">{region.name}</text>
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
