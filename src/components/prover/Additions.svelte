<!-- Drawn over a net: in dashes, the distributors that a rewrite would add. With `button`, a press on them makes it. -->
<script lang="ts">
  import { distributorKey, type Net } from '../../engine/net/net.ts';
  import type { Drawing } from '../../engine/layout/carry.ts';
  import NodeView from '../drawing/NodeView.svelte';
  import { arrowPath, toneStyle } from '../drawing/notation.ts';
  import { sceneOf } from '../drawing/scene.ts';
  import { squareShape } from '../drawing/shapes.ts';
  import { changing } from './highlight.ts';

  const { now, next, button }: { now: Net; next: Drawing; button?: { label: string; press: () => void } } = $props();

  const { squares, arcs } = $derived(sceneOf(next.net, next.layout));
  const isNew = ({ key }: { key: string }) => now.distributors.every((d) => distributorKey(d) !== key);
</script>

<g class="additions" class:offered={button} style={toneStyle(changing)}>
  {#each arcs.filter(isNew) as { id, curve } (id)}<path d={arrowPath(curve)} />{/each}
  {#each squares.filter(isNew) as square (square.key)}
    <NodeView node={square} shape={squareShape(square)} look={{ inviting: !!button, button }} addition />
  {/each}
</g>

<style>
  .additions {
    stroke: var(--tone);
    stroke-width: max(1.3px, var(--pixel) * 1.3px);
    pointer-events: none;
  }

  .offered > :global(.node) {
    pointer-events: auto;
  }

  path,
  .additions :global(.body) {
    stroke-dasharray: 2.5 3.5;
  }

  /* The net may still be on its way to where the dashes will be. */
  @media (prefers-reduced-motion: no-preference) {
    .offered {
      animation: appear 250ms 450ms backwards;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
