<!-- A sketch to draw on. It reports each edit as a new sketch, and keeps only the drag that is under way. -->
<script lang="ts">
  import { linkKey, reversed } from '../../../engine/topology/graph.ts';
  import type { Gap } from '../../../engine/topology/reach.ts';
  import { distance, type Box, type Point } from '../../../engine/layout/geometry.ts';
  import { draggable } from '../../ui/drag.ts';
  import GraphNode from './GraphNode.svelte';
  import LinkView from './LinkView.svelte';
  import { nameSize, placeNames } from './name-labels.ts';
  import { moveNode, nodeName, nodeRadius, onSheet, toggleLink, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    /** The part of the sheet that shows. */
    view: Box;
    selected: number | undefined;
    /** Whom to mark as unable to reach whom. */
    gap: Gap | undefined;
    onedit: (sketch: Sketch) => void;
    onadd: (at: Point) => void;
    onremove: (node: number) => void;
  }

  let { sketch, view, selected = $bindable(), gap, onedit, onadd, onremove }: Props = $props();

  /** Any link can also be toggled from its two nodes, so a crowd of them need not be tab stops. */
  const mostTabbableLinks = 24;
  const partsAtOnce = 60;
  const arrowSteps = new Map([
    ['ArrowLeft', { x: -12, y: 0 }],
    ['ArrowRight', { x: 12, y: 0 }],
    ['ArrowUp', { x: 0, y: -12 }],
    ['ArrowDown', { x: 0, y: 12 }],
  ]);

  let svg: SVGSVGElement;
  let drag = $state.raw<{ node: number; to: Point; over?: number }>();

  let screenWidth = $state(0);

  const radius = $derived(nodeRadius(sketch));
  /** Sheet units to a pixel, in steps, so that names are not placed again all through a zoom. */
  const pixel = $derived(screenWidth > 0 ? 1.1 ** Math.ceil(Math.log(view.width / screenWidth) / Math.log(1.1)) : 1);
  const numberSize = $derived.by(() => {
    const size = radius * Math.min(1.1, 2.7 / String(sketch.graph.nodes.at(-1)).length);
    return sketch.names.size === 0 && size >= 12 * pixel
      ? Math.max(12 * pixel, Math.min(size, 0.9 * radius))
      : undefined;
  });
  const labels = $derived.by(() => {
    if (shown < parts) return [];
    // Numbers beside their nodes would only crowd a large drawing.
    if (numberSize || (sketch.names.size === 0 && radius < 7.5 * pixel && sketch.graph.nodes.length > 30)) return [];
    return placeNames(sketch, radius, pixel);
  });
  const standings = $derived(
    new Map([
      ...(gap?.senders ?? []).map((node) => [node, 'sender'] as const),
      ...(gap?.unreached ?? []).map((node) => [node, 'unreached'] as const),
    ]),
  );
  const present = $derived(new Set(sketch.graph.links.map(linkKey)));
  // A fixed order keeps a link's element, and so the focus, when it is cut or mended.
  const links = $derived([...sketch.graph.links, ...sketch.cut].sort((a, b) => a.from - b.from || a.to - b.to));
  const drawn = $derived(new Set(links.map(linkKey)));
  const parts = $derived(Math.max(links.length, sketch.graph.nodes.length));
  /** Many nodes and links are added over a few frames, so that the page keeps answering. */
  let shown = $state(partsAtOnce);
  $effect(() => {
    if (shown >= parts) return;
    const frame = requestAnimationFrame(() => (shown += partsAtOnce));
    return () => cancelAnimationFrame(frame);
  });

  const home = (node: number) => sketch.places.get(node)!;
  const placeOf = (node: number) => (drag?.node === node && drag.over === undefined ? drag.to : home(node));
  const pointOf = ({ clientX, clientY }: MouseEvent): Point =>
    new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());

  const dragging = draggable<{ node: number; start: Point }>({
    grab(target, start) {
      const node = target.closest<SVGElement>('[data-node]')?.dataset.node;
      return node === undefined ? undefined : { node: Number(node), start };
    },
    ondrag({ node, start }, point) {
      const to = onSheet({ x: home(node).x + point.x - start.x, y: home(node).y + point.y - start.y });
      const over = sketch.graph.nodes.find((other) => other !== node && distance(home(other), point) < 1.6 * radius);
      drag = { node, to, over };
    },
    // A node that is dropped on another goes home, and leaves a link to it.
    ondrop(_, point) {
      const { node, to, over } = drag!;
      drag = undefined;
      if (!point) return;
      if (over === undefined) onedit(moveNode(sketch, node, to));
      else if (!present.has(linkKey({ from: node, to: over }))) onedit(toggleLink(sketch, { from: node, to: over }));
    },
  });

  function press(node: number): void {
    if (selected !== undefined && selected !== node) onedit(toggleLink(sketch, { from: selected, to: node }));
    selected = selected === undefined ? node : undefined;
  }

  function type(event: KeyboardEvent, node: number): void {
    const step = arrowSteps.get(event.key);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step) onedit(moveNode(sketch, node, { x: home(node).x + step.x * pixel, y: home(node).y + step.y * pixel }));
    else if (event.key === 'Enter' || event.key === ' ') press(node);
    else if (event.key === 'Escape') selected = undefined;
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      svg.focus();
      onremove(node);
    } else return;
    event.preventDefault();
  }
</script>

<svg
  bind:this={svg}
  bind:clientWidth={screenWidth}
  viewBox="{view.x} {view.y} {view.width} {view.height}"
  style:--line={radius < 6 * pixel ? '0.8px' : '1.4px'}
  role="group"
  aria-label="The network"
  tabindex="-1"
  {@attach dragging}
>
  <!-- The button “Add node” does the same from the keyboard. -->
  <rect
    x={view.x}
    y={view.y}
    width={view.width}
    height={view.height}
    role="presentation"
    onclick={(event) => (selected === undefined ? onadd(pointOf(event)) : (selected = undefined))}
  />
  {#each links.slice(0, shown) as link (linkKey(link))}
    <LinkView
      from={placeOf(link.from)}
      to={placeOf(link.to)}
      {radius}
      label="Link from {nodeName(sketch, link.from)} to {nodeName(sketch, link.to)}"
      bent={drawn.has(linkKey(reversed(link)))}
      cut={!present.has(linkKey(link))}
      tabbable={links.length <= mostTabbableLinks}
      ontoggle={() => onedit(toggleLink(sketch, link))}
    />
  {/each}
  {#if drag?.over !== undefined}
    {@const [from, to] = [home(drag.node), home(drag.over)]}
    <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
  {/if}
  {#each sketch.graph.nodes.slice(0, shown) as node (node)}
    <GraphNode
      {node}
      {radius}
      at={placeOf(node)}
      name={nodeName(sketch, node)}
      {numberSize}
      selected={node === selected}
      standing={standings.get(node)}
      onclick={() => press(node)}
      onkeydown={(event) => type(event, node)}
    />
  {/each}
  <g class="names" font-size={nameSize * pixel} stroke-width={3.5 * pixel} aria-hidden="true">
    {#each labels as { node, text, x, y } (node)}
      {#if node !== drag?.node}<text class={standings.get(node)} {x} {y}>{text}</text>{/if}
    {/each}
  </g>
</svg>

<style>
  svg {
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    outline: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  rect {
    fill: transparent;
    cursor: cell;
  }

  line {
    stroke: var(--accent);
    stroke-width: 2;
    stroke-dasharray: 4 5;
    vector-effect: non-scaling-stroke;
  }

  .names {
    fill: var(--ink);
    stroke: var(--paper-raised);
    font-family: var(--font-sans);
    font-weight: 500;
    text-anchor: middle;
    paint-order: stroke;
    pointer-events: none;
  }

  text {
    dominant-baseline: central;
  }

  .unreached {
    fill: var(--different);
  }
</style>
