<!-- One link of a sketch. Pressing it cuts or mends it. -->
<script lang="ts">
  import type { Point } from '../../../engine/layout/geometry.ts';
  import { linkShape } from './link-shape.ts';

  interface Props {
    from: Point;
    to: Point;
    radius: number;
    label: string;
    bent: boolean;
    cut: boolean;
    tabbable: boolean;
    ontoggle: () => void;
  }

  const { from, to, radius, label, bent, cut, tabbable, ontoggle }: Props = $props();

  const { arrow, target, cross } = $derived(linkShape(from, to, radius, bent));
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
  <path class="line" d={arrow} />
  {#if cut}<path class="cross" d={cross} />{/if}
</g>

<style>
  g {
    stroke: var(--ink);
    stroke-width: var(--line);
    cursor: pointer;
    outline: none;
  }

  path {
    vector-effect: non-scaling-stroke;
  }

  .target {
    fill: transparent;
    stroke: none;
  }

  .cut {
    stroke: var(--rule-strong);
  }

  .cut .line {
    stroke-dasharray: 1.5 4;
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
