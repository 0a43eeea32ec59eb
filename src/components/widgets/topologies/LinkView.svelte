<!-- One link of a sketch. Pressing it cuts or mends it. -->
<script lang="ts">
  import {
    angleOf,
    between,
    distance,
    pointAt,
    towards,
    type Curve,
    type Point,
  } from '../../../engine/layout/geometry.ts';
  import { coordinates } from '../../drawing/notation.ts';

  interface Props {
    from: Point;
    to: Point;
    radius: number;
    label: string;
    /** Makes room for the link that runs the other way. */
    bent: boolean;
    cut: boolean;
    tabbable: boolean;
    ontoggle: () => void;
  }

  const { from, to, radius, label, bent, cut, tabbable, ontoggle }: Props = $props();

  const curve: Curve = $derived.by(() => {
    const heading = angleOf(from, to);
    if (distance(from, to) === 0) {
      const [start, control, end] = [-0.55, 0, 0.55].map((turn) => turn - Math.PI / 4);
      return {
        from: towards(from, start, radius),
        control: towards(from, control, 4 * radius),
        to: towards(to, end, radius + 2),
      };
    }
    const bow = bent ? Math.min(26, distance(from, to) / 5) : 0;
    const control = towards(between(from, to, 0.5), heading - Math.PI / 2, bow);
    return {
      from: towards(from, angleOf(from, control), radius),
      control,
      to: towards(to, angleOf(to, control), radius + 2),
    };
  });
  const line = $derived(`M${coordinates(curve.from)}Q${coordinates(curve.control)} ${coordinates(curve.to)}`);
  const corners = (centre: Point, angle: number, turns: number[], length: number) =>
    turns.map((turn) => coordinates(towards(centre, angle + turn, length)));
  const barbs = $derived(corners(curve.to, angleOf(curve.to, curve.control), [-0.5, 0.5], radius / 2));
  // An area rather than a wide stroke, so that even a level link has a box to aim at.
  const target = $derived.by(() => {
    const edge = (turn: number) =>
      [0, 0.25, 0.5, 0.75, 1].map((t) =>
        coordinates(towards(pointAt(curve, t), angleOf(curve.from, curve.to) + turn, bent ? 10 : 14)),
      );
    return `M${[...edge(Math.PI / 2), ...edge(-Math.PI / 2).reverse()].join('L')}z`;
  });
</script>

<g
  class={{ cut }}
  role="switch"
  aria-checked={!cut}
  aria-label={label}
  tabindex={tabbable ? 0 : -1}
  onclick={ontoggle}
  onkeydown={(event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    ontoggle();
  }}
>
  <path class="target" d={target} />
  <path class="line" d={line} />
  <path d="M{barbs[0]}L{coordinates(curve.to)} {barbs[1]}" />
  {#if cut}<path class="cross" d="M{coordinates(pointAt(curve, 0.5))}m-4-4l8 8m0-8l-8 8" />{/if}
</g>

<style>
  g {
    stroke: var(--ink);
    stroke-width: 1.3;
    cursor: pointer;
    outline: none;
  }

  .target {
    fill: transparent;
    stroke: none;
  }

  .cut {
    stroke: var(--rule-strong);
  }

  .cut .line {
    stroke-dasharray: 1 6;
  }

  .cross {
    stroke: var(--different);
    stroke-width: 1.8;
  }

  g:focus-visible {
    stroke: var(--accent);
    stroke-width: 3;
  }

  @media (hover: hover) {
    g:hover {
      stroke: var(--accent);
      stroke-width: 2.2;
    }
  }
</style>
