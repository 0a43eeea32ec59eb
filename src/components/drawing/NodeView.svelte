<!-- What places and squares share: position, tone, light, and being a button. -->
<script lang="ts">
  import type { SVGAttributes } from 'svelte/elements';
  import { centreOf, cheapest, distance } from '../../engine/layout/geometry.ts';
  import { coordinates, haloPath, placeRadius, round, toneStyle } from './notation.ts';
  import type { DrawnPlace, Square } from './scene.ts';
  import { element, labelShape, placeShape, squareShape } from './shapes.ts';

  interface Props extends SVGAttributes<SVGGElement> {
    node: DrawnPlace | Square;
    /** For a place. */
    state?: Parameters<typeof placeShape>[1];
    nameless?: boolean;
    tone?: number;
    shaped?: boolean;
    dim?: boolean;
    lit?: boolean;
    inviting?: boolean;
    button?: { label: string; press: () => void };
  }

  const { node, state, nameless, tone, shaped, dim, lit, inviting, button, ...attributes }: Props = $props();

  const halo = $derived(
    tone === undefined
      ? ''
      : element('path', {
          class: 'halo',
          d: haloPath(shaped ? tone : 0),
          transform: `scale(${Math.max(0.75, node.radius / placeRadius)})`,
        }),
  );
  const shape = $derived('name' in node ? placeShape(node, state) : squareShape(node));

  /** In a small drawing the targets overlap. A press belongs to the nearest. */
  function onclick(event: MouseEvent) {
    const point = { x: event.clientX, y: event.clientY };
    const targets =
      event.detail === 0 ? [] : document.elementsFromPoint(point.x, point.y).filter((part) => part.matches('.target'));
    const nearest = cheapest(targets, (target) => distance(centreOf(target.getBoundingClientRect()), point));
    if (!nearest || nearest.parentElement === event.currentTarget) return button?.press();
    event.stopPropagation();
    nearest.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  }

  const asButton = $derived(
    button && {
      role: 'button',
      tabindex: 0,
      'aria-label': button.label,
      onclick,
      onkeydown(event: KeyboardEvent) {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        button.press();
      },
    },
  );
</script>

<g
  class={['node', { dim, lit, inviting }]}
  transform="translate({coordinates(node)})"
  opacity={node.opacity}
  style={toneStyle(tone)}
  data-tone={tone}
  {...attributes}
  {...asButton}
>
  <circle class="glow" r={round(node.radius + 4)} />
  {#if button}<circle class="target" r={round(node.radius + 8)} style:--radius={round(node.radius + 8)} />{/if}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- shapes.ts escapes all text -->
  {@html halo + shape + (nameless ? '' : labelShape(node.label))}
</g>
