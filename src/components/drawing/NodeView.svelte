<!-- A place or a square: its shape, its tone and light, and being a button. -->
<script lang="ts" module>
  export interface NodeLook {
    readonly tone?: number;
    readonly shaped?: boolean;
    readonly dim?: boolean;
    readonly lit?: boolean;
    readonly inviting?: boolean;
    readonly button?: { label: string; press: () => void };
  }
</script>

<script lang="ts">
  import { centreOf, cheapest, distance } from '../../engine/layout/geometry.ts';
  import { coordinates, round, toneStyle } from './notation.ts';
  import type { DrawnPlace, Square } from './scene.ts';
  import { haloShape } from './shapes.ts';

  // No prop or attribute is spread: a page has hundreds of nodes, and spreads are slow to wake.
  interface Props {
    node: DrawnPlace | Square;
    /** From shapes.ts. */
    shape: string;
    look: NodeLook;
    packets?: number;
    spent?: boolean;
    /** A square that the net does not have yet. */
    addition?: boolean;
    onhover?: (name: string | undefined) => void;
  }

  const { node, shape, look, packets, spent, addition, onhover }: Props = $props();
  const { tone, shaped, dim, lit, inviting, button } = $derived(look);
  const place = $derived('name' in node ? node : undefined);
  const key = $derived('key' in node ? node.key : undefined);

  /** In a small drawing the targets overlap. A press belongs to the nearest. */
  function onclick(event: MouseEvent) {
    if (!button) return;
    const point = { x: event.clientX, y: event.clientY };
    const targets =
      event.detail === 0 ? [] : document.elementsFromPoint(point.x, point.y).filter((part) => part.matches('.target'));
    const nearest = cheapest(targets, (target) => distance(centreOf(target.getBoundingClientRect()), point));
    if (!nearest || nearest.parentElement === event.currentTarget) return button.press();
    event.stopPropagation();
    nearest.parentElement!.focus({ preventScroll: true });
    nearest.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  }

  function onkeydown(event: KeyboardEvent) {
    if (!button || (event.key !== 'Enter' && event.key !== ' ')) return;
    event.preventDefault();
    button.press();
  }

  const enter = () => onhover?.(place?.name);
  const leave = () => onhover?.(undefined);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<g
  class={['node', { dim, lit, inviting }]}
  transform="translate({coordinates(node)})"
  opacity={node.opacity}
  style={toneStyle(tone)}
  role={button && 'button'}
  tabindex={button && 0}
  aria-label={button?.label}
  data-tone={tone}
  data-channel={place?.name}
  data-local={place?.local || undefined}
  data-mark={place?.mark}
  data-packets={packets}
  data-distributor={addition ? undefined : key}
  data-addition={addition ? key : undefined}
  data-spent={spent || undefined}
  {onclick}
  {onkeydown}
  onpointerenter={enter}
  onpointerleave={leave}
  onfocusin={enter}
  onfocusout={leave}
>
  <circle class="glow" r={round(node.radius + 4)} />
  {#if button}<circle class="target" r={round(node.radius + 8)} style:--radius={round(node.radius + 8)} />{/if}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- shapes.ts escapes all text -->
  {@html tone === undefined ? shape : haloShape(node, shaped ? tone : 0) + shape}
</g>
