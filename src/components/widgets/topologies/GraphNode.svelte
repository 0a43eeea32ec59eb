<script lang="ts">
  import type { SVGAttributes } from 'svelte/elements';
  import type { Point } from '../../../engine/layout/geometry.ts';
  import { coordinates } from '../../drawing/notation.ts';

  interface Props extends SVGAttributes<SVGGElement> {
    node: number;
    name: string;
    /** The size of its number, if that is written inside it. */
    numberSize: number | undefined;
    at: Point;
    radius: number;
    selected: boolean;
    /** Its part in the gap that is being shown. */
    standing: 'sender' | 'unreached' | undefined;
  }

  const { node, name, numberSize, at, radius, selected, standing, ...handlers }: Props = $props();

  const remarks = { sender: ', sender', unreached: ', not reached' };
</script>

<g
  class={standing}
  transform="translate({coordinates(at)})"
  role="button"
  tabindex="0"
  aria-label="Node {name}{standing ? remarks[standing] : ''}"
  aria-pressed={selected}
  data-node={node}
  data-standing={standing}
  {...handlers}
>
  <circle class="ring" r={radius + Math.min(6, radius / 2)} />
  <circle class="body" r={radius} />
  {#if numberSize}<text font-size={numberSize}>{node}</text>{:else}<title>{name}</title>{/if}
</g>

<style>
  g {
    color: var(--ink);
    cursor: grab;
    outline: none;
  }

  circle {
    vector-effect: non-scaling-stroke;
  }

  .ring {
    fill: transparent;
    stroke: transparent;
  }

  .body {
    fill: var(--paper-raised);
    stroke: currentColor;
    stroke-width: var(--line);
  }

  text {
    fill: currentColor;
    font-family: var(--font-sans);
    font-weight: 500;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .sender .body {
    fill: var(--packet);
    stroke: var(--packet);
  }

  .sender text {
    fill: var(--paper);
  }

  .unreached {
    color: var(--different);
  }

  .unreached .body {
    fill: var(--different-wash);
    stroke-width: 1.8;
    stroke-dasharray: 2.5 3.5;
  }

  [aria-pressed='true'] .ring {
    fill: color-mix(in srgb, var(--accent) 25%, transparent);
    stroke: var(--accent);
    stroke-width: 1;
  }

  g:focus-visible .ring {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
</style>
