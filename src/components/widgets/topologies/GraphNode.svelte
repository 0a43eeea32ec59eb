<script lang="ts">
  import type { SVGAttributes } from 'svelte/elements';
  import type { Point } from '../../../engine/layout/geometry.ts';
  import { coordinates } from '../../drawing/notation.ts';
  import { sheet } from './sketch.ts';

  interface Props extends SVGAttributes<SVGGElement> {
    node: number;
    name: string | undefined;
    at: Point;
    radius: number;
    selected: boolean;
    /** Its part in the gap that is being shown. */
    standing: 'sender' | 'unreached' | undefined;
  }

  const { node, name, at, radius, selected, standing, ...handlers }: Props = $props();

  const longestName = 14;
  const remarks = { sender: ', sender', unreached: ', not reached' };
  /** A name stands on the side that faces away from the middle, where fewer links arrive. */
  const outward = $derived(at.y < sheet.height / 2 ? -1 : 1);
  const digits = $derived(String(node).length);

  // Browsers ignore `touch-action` on the parts of an SVG, and only a finger on a node should stop the page scrolling.
  function holdPage(element: SVGGElement): void {
    element.addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });
  }
</script>

<g
  class={standing}
  transform="translate({coordinates(at)})"
  role="button"
  tabindex="0"
  aria-label="Node {node}{name ? `, ${name}` : ''}{standing ? remarks[standing] : ''}"
  aria-pressed={selected}
  data-node={node}
  data-standing={standing}
  {...handlers}
  {@attach holdPage}
>
  <circle class="ring" r={radius + 5} />
  <circle class="body" r={radius} />
  <text font-size={radius * Math.min(0.9, 2.6 / digits)}>{node}</text>
</g>
{#if name}
  <text class={['name', standing]} x={at.x} y={at.y + outward * (radius + 10)} aria-hidden="true">
    {name.length > longestName ? `${name.slice(0, longestName - 1)}…` : name}
  </text>
{/if}

<style>
  g {
    color: var(--ink);
    cursor: grab;
    outline: none;
    touch-action: none;
  }

  .ring {
    fill: transparent;
    stroke: transparent;
    stroke-width: 6;
  }

  .body {
    fill: var(--paper-raised);
    stroke: currentColor;
    stroke-width: 1.3;
  }

  text {
    fill: currentColor;
    font-family: var(--font-sans);
    font-weight: 500;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .name {
    font-size: 11px;
    paint-order: stroke;
    stroke: var(--paper-raised);
    stroke-width: 4;
    pointer-events: none;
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
    stroke-dasharray: 3 4.5;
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
