<!-- An invisible button over a part of a picture. It stays while it has nothing to do, and so keeps the focus. -->
<script lang="ts">
  import type { Point } from '../../engine/layout/geometry.ts';
  import { coordinates } from '../drawing/notation.ts';

  interface Props {
    at: Point;
    /** The other end of a long spot. */
    to?: Point;
    /** How far from `at` a finger may land. */
    reach: number;
    /** The radius of a ring that asks to be pressed. */
    ring?: number;
    label: string;
    enabled?: boolean;
    onpress: () => void;
  }

  const { at, to = at, reach, ring, label, enabled = true, onpress }: Props = $props();
</script>

<g
  role="button"
  aria-label={label}
  aria-disabled={!enabled}
  tabindex={enabled ? 0 : -1}
  onclick={() => enabled && onpress()}
  onkeydown={(event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (enabled) onpress();
  }}
>
  <path d="M{coordinates(at)}L{coordinates(to)}" stroke-width={2 * reach} />
  <!-- Gives the button a size even where its line has none. -->
  <circle cx={at.x} cy={at.y} r={ring ?? reach} class={{ ring: ring && enabled }} />
</g>

<style>
  g {
    outline: none;
    stroke: transparent;
  }

  [aria-disabled='true'] {
    pointer-events: none;
  }

  [aria-disabled='false'] {
    cursor: pointer;
    touch-action: manipulation;
  }

  g:focus-visible path {
    stroke: color-mix(in srgb, var(--accent) 35%, transparent);
  }

  @media (hover: hover) {
    g:hover path {
      stroke: color-mix(in srgb, var(--accent) 14%, transparent);
    }
  }

  .ring {
    fill: transparent;
    stroke: var(--accent);
    stroke-width: 2.2;
    transform-box: fill-box;
    transform-origin: center;
  }

  @media (prefers-reduced-motion: no-preference) {
    .ring {
      animation: beckon 0.7s 6 alternate ease-in-out;
    }
  }

  @keyframes -global-beckon {
    to {
      scale: 1.2;
      opacity: 0.4;
    }
  }
</style>
