<!-- One computer, with its number, its inbox and its send button. The last two can round off into a net's circles. -->
<script lang="ts">
  import { fourComputers } from '../../engine/layout/computers.ts';
  import { between, mix, type Point } from '../../engine/layout/geometry.ts';
  import {
    computerSize as screen,
    coordinates,
    markPaths,
    placeRadius,
    round,
    sendPath,
    toPixels,
  } from '../drawing/notation.ts';
  import { outlineOf } from '../drawing/scene.ts';
  import { inboxAt, numberAt, placeOf, sendButtonAt } from './floorplan.ts';

  interface Props {
    computer: number;
    lossy?: boolean;
    /** It stands out: as a goal, or as the reader's choice. */
    marked?: boolean;
    /** It remembers the message. */
    seen?: boolean;
    /** How far it has turned into its part of a net, from 0 to 1. */
    rounded?: number;
  }

  const { computer, lossy = false, marked = false, seen = false, rounded: t = 0 }: Props = $props();

  const inNet = $derived(fourComputers[computer]);
  // The parts shrink before they move, so that none hides another.
  const [shrunk, moved] = $derived([Math.min(1, 2 * t), Math.max(0, 2 * t - 1)]);
  const at = (here: Point, there: Point) => `translate(${coordinates(between(here, there, moved))})`;

  function shapeOf(width: number, height: number) {
    const [w, h] = [width, height].map((side) => round(mix(side, 2 * placeRadius, shrunk)));
    return { x: -w / 2, y: -h / 2, width: w, height: h, rx: round(mix(4, placeRadius, shrunk)) };
  }
</script>

<g class={['computer', { marked, remembers: seen }]} style:--in-net={t}>
  <g class="case" transform="translate({coordinates(placeOf(computer))})">
    <rect x={-screen.width / 2} y={-screen.height / 2} width={screen.width} height={screen.height} rx={mix(7, 16, t)} />
    <path d="M-57 42h114v2a6 6 0 0 1-6 6H-51a6 6 0 0 1-6-6z" opacity={1 - t} />
    {#if seen}<path class="seen" d="M-13 22q11-14 22 0-11 14-22 0zM-2 20.5a1.5 1.5 0 1 0 .01 0" />{/if}
  </g>
  <text transform={at(numberAt(computer), outlineOf(inNet).numberAt)} font-size={round(mix(33, 17, shrunk))}>
    {computer}
  </text>
  <g class="part" transform={at(sendButtonAt(computer), toPixels(inNet.sendButton))}>
    <rect {...shapeOf(26, 24)} />
    <path class="plane" d={sendPath} transform="scale({mix(1.3, 1, shrunk)})" />
  </g>
  <g class="part" transform={at(inboxAt(computer), toPixels(inNet.inbox))}>
    <rect {...shapeOf(74, 36)} />
    <path class="tray" class:lossy d="M-37 4h14l5 8h36l5-8h14" transform="scale({1 - shrunk})" opacity={1 - shrunk} />
    {#if lossy}
      <path d={markPaths.loser} transform="translate({mix(25, 0, shrunk)}) scale({mix(2.2, 1, shrunk)})" />
    {/if}
  </g>
</g>

<style>
  .case {
    fill: var(--tone-2-wash);
    stroke: color-mix(in srgb, var(--tone-2), transparent calc(var(--in-net) * 100%));
  }

  .marked .case rect {
    stroke: var(--accent);
    stroke-width: 5;
  }

  .seen {
    fill: var(--paper-raised);
    stroke: var(--packet);
    stroke-width: 2.5;
  }

  .remembers .case {
    fill: color-mix(in srgb, var(--packet) 20%, var(--paper));
  }

  text {
    fill: var(--tone-2);
    stroke: none;
    font-family: var(--font-sans);
    font-weight: 650;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .part rect {
    fill: var(--paper-raised);
  }

  .plane {
    fill: var(--tone-2);
    stroke: none;
  }

  .tray {
    stroke: var(--ink-faint);
  }

  .tray.lossy {
    stroke: var(--rule);
  }
</style>
