<!-- Drawn over a net: a cross at each node that keeps a rewrite from applying. -->
<script lang="ts">
  import type { NodeId } from '../../drawing/props.ts';
  import type { Scene } from '../../drawing/scene.ts';

  const { scene, culprits }: { scene: Scene; culprits: ReadonlySet<NodeId> } = $props();

  const blamed = $derived(
    [...scene.places, ...scene.squares]
      .map((node) => ({ ...node, id: 'name' in node ? node.name : node.key }))
      .filter(({ id }) => culprits.has(id)),
  );
</script>

{#each blamed as { id, x, y, radius } (id)}
  <g transform="translate({x - radius} {y - radius - 3})" aria-hidden="true" data-culprit={id}>
    <circle r="7" />
    <path d="M-2.5-2.5l5 5m0-5l-5 5" />
  </g>
{/each}

<style>
  g {
    fill: var(--different);
    stroke: var(--paper);
    stroke-width: 1.6;
  }
</style>
