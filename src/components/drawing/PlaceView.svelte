<!-- The rings of a place, its mark and its packets, about the origin. -->
<script lang="ts">
  import { towards } from '../../engine/layout/geometry.ts';
  import { coordinates, markPaths, placeRadius, ringGap, round, sendPath, toneStyle } from './notation.ts';
  import type { DrawnPlace } from './scene.ts';

  interface Props {
    place: DrawnPlace;
    packets: number;
    markTone?: number;
    /** The mark comes from "up to loss". */
    assumed: boolean;
  }

  const { place, packets, markTone, assumed }: Props = $props();

  const radius = $derived(round(place.radius));
  const origin = { x: 0, y: 0 };
  const dots = $derived(
    Array.from({ length: packets <= 3 ? packets : 0 }, (_, i) =>
      towards(origin, Math.PI * ((2 * i) / packets - (packets === 3 ? 0.5 : 0)), [0, 0, 4, 4.4][packets]!),
    ),
  );
  // Packets take the middle, so the mark moves to the rim.
  const rim = $derived(towards(origin, place.clearing, radius + 3));
</script>

<circle class="body" r={radius} />
{#if place.local}<circle r={radius - ringGap} />{/if}
{#each dots as dot, i (i)}
  <circle class="packet" transform="translate({coordinates(dot)})" r={packets === 1 ? 4.5 : 3.2} />
{/each}
{#if packets > 3}
  <circle class="packet" r="8.2" />
  <text class="count" y="3.6" font-size={packets > 99 ? 7 : 10}>{packets}</text>
{/if}
{#if place.mark}
  <g
    class={['mark', { assumed, toned: markTone !== undefined }]}
    style={toneStyle(markTone)}
    transform={packets > 0
      ? `translate(${coordinates(rim)}) scale(0.75)`
      : radius > placeRadius
        ? `scale(${round(Math.sqrt(radius / placeRadius))})`
        : undefined}
  >
    {#if packets > 0}<circle class="body" r="8" />{/if}
    <path d={markPaths[place.mark]} />
  </g>
{:else if place.sends && packets === 0}
  <path class="plane" d={sendPath} transform="scale(0.75)" />
{/if}

<style>
  .body {
    fill: var(--paper-raised);
  }

  .packet {
    fill: var(--packet);
    stroke: none;
  }

  .plane {
    fill: var(--tone-2);
    stroke: none;
  }

  .count {
    fill: var(--paper);
    stroke: none;
    font-family: var(--font-sans);
    font-weight: 700;
    text-anchor: middle;
  }

  .assumed {
    stroke: var(--ink-faint);
  }

  .toned {
    stroke: var(--tone);
    stroke-width: 2.1;
  }
</style>
