<!-- Drawn over a net: in dashes, the distributors that a move is about to add. -->
<script lang="ts">
  import { distributorKey, type Net } from '../../../engine/net/net.ts';
  import type { Drawing } from '../../../engine/layout/carry.ts';
  import { arrowPath, squareSide, toneStyle } from '../../drawing/notation.ts';
  import { sceneOf } from '../../drawing/scene.ts';
  import { changing } from './highlight.ts';

  /** `late`: the net may still be on its way to where the dashes will be. */
  const { now, next, late = false }: { now: Net; next: Drawing; late?: boolean } = $props();

  const { squares, arcs } = $derived(sceneOf(next.net, next.layout));
  const isNew = ({ key }: { key: string }) => now.distributors.every((d) => distributorKey(d) !== key);
</script>

<g class:late style={toneStyle(changing)} aria-hidden="true" data-prospect>
  {#each arcs.filter(isNew) as { id, curve } (id)}<path d={arrowPath(curve)} />{/each}
  {#each squares.filter(isNew) as { key, x, y } (key)}
    <rect x={x - squareSide / 2} y={y - squareSide / 2} width={squareSide} height={squareSide} />
  {/each}
</g>

<style>
  g {
    stroke: var(--tone);
    stroke-dasharray: 2.5 3.5;
    pointer-events: none;
  }

  rect {
    fill: var(--paper);
  }

  @media (prefers-reduced-motion: no-preference) {
    .late {
      animation: appear 250ms 450ms backwards;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
