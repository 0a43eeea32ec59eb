<!-- A sketch to draw on. It reports each edit as a new sketch, and keeps only the drag that is under way. -->
<script lang="ts">
  import { linkKey, reversed } from '../../../engine/topology/graph.ts';
  import { distance, type Box, type Point } from '../../../engine/layout/geometry.ts';
  import { draggable } from '../../ui/drag.ts';
  import type { Lab } from './lab.svelte.ts';
  import { linkShape } from './link-shape.ts';
  import { nameSize, placeNames } from './name-labels.ts';
  import { moveNode, nodeName, nodeRadius, onSheet, toggleLink } from './sketch.ts';

  interface Props {
    lab: Lab;
    /** The part of the sheet that shows. */
    view: Box;
    selected: number | undefined;
    onadd: (at: Point) => void;
    onremove: (node: number) => void;
  }

  let { lab, view, selected = $bindable(), onadd, onremove }: Props = $props();
  const { sketch, gap } = $derived(lab);

  /** Any link can also be toggled from its two nodes, so a crowd of them need not be tab stops. */
  const mostTabbableLinks = 24;
  const partsAtOnce = 60;
  const remarks = { sender: ', sender', unreached: ', not reached' };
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
      if (over === undefined) lab.edit(moveNode(sketch, node, to));
      else if (!present.has(linkKey({ from: node, to: over }))) lab.edit(toggleLink(sketch, { from: node, to: over }));
    },
  });

  const isPress = ({ key }: KeyboardEvent) => key === 'Enter' || key === ' ';

  function press(node: number): void {
    if (selected !== undefined && selected !== node) lab.edit(toggleLink(sketch, { from: selected, to: node }));
    selected = selected === undefined ? node : undefined;
  }

  function type(event: KeyboardEvent, node: number): void {
    const step = arrowSteps.get(event.key);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step) lab.edit(moveNode(sketch, node, { x: home(node).x + step.x * pixel, y: home(node).y + step.y * pixel }));
    else if (isPress(event)) press(node);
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
  stroke-width={radius < 6 * pixel ? 0.8 : 1.4}
  role="group"
  aria-label="The network"
  tabindex="-1"
  {@attach dragging}
>
  <!-- The button “Add node” does the same from the keyboard. -->
  <rect
    class="target"
    {...view}
    role="presentation"
    onclick={(event) => (selected === undefined ? onadd(pointOf(event)) : (selected = undefined))}
  />
  {#each links.slice(0, shown) as link (linkKey(link))}
    {@const shape = linkShape(placeOf(link.from), placeOf(link.to), radius, drawn.has(linkKey(reversed(link))))}
    {@const cut = !present.has(linkKey(link))}
    <g
      class={['link', { cut }]}
      role="switch"
      aria-checked={!cut}
      aria-label="Link from {nodeName(sketch, link.from)} to {nodeName(sketch, link.to)}"
      tabindex={links.length <= mostTabbableLinks ? 0 : -1}
      onclick={() => lab.edit(toggleLink(sketch, link))}
      onkeydown={(event) => {
        if (!isPress(event)) return;
        event.preventDefault();
        lab.edit(toggleLink(sketch, link));
      }}
    >
      <path class="target" d={shape.target} />
      <path class="line" d={shape.arrow} />
      {#if cut}<path class="cross" d={shape.cross} />{/if}
    </g>
  {/each}
  {#if drag?.over !== undefined}
    {@const [from, to] = [home(drag.node), home(drag.over)]}
    <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
  {/if}
  {#each sketch.graph.nodes.slice(0, shown) as node (node)}
    {@const [standing, name] = [standings.get(node), nodeName(sketch, node)]}
    <g
      class={['node', standing]}
      transform="translate({placeOf(node).x} {placeOf(node).y})"
      role="button"
      tabindex="0"
      aria-label="Node {name}{standing && remarks[standing]}"
      aria-pressed={node === selected}
      data-node={node}
      data-standing={standing}
      onclick={() => press(node)}
      onkeydown={(event) => type(event, node)}
    >
      <circle class="target" r={radius + Math.min(6, radius / 2)} />
      <circle class="body" r={radius} />
      {#if numberSize}<text font-size={numberSize} stroke="none">{node}</text>{:else}<title>{name}</title>{/if}
    </g>
  {/each}
  <g class="names" font-size={nameSize * pixel} stroke-width={3.5 * pixel} aria-hidden="true">
    {#each labels as { node, text, x, y } (node)}
      {#if node !== drag?.node}<text class={standings.get(node)} {x} {y}>{text}</text>{/if}
    {/each}
  </g>
</svg>

<style>
  svg {
    color: var(--ink);
    fill: none;
    stroke: var(--ink);
    stroke-linecap: round;
    stroke-linejoin: round;
    font-weight: 500;
    text-anchor: middle;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  svg,
  g {
    outline: none;
  }

  :is(path, circle, line) {
    vector-effect: non-scaling-stroke;
  }

  text {
    fill: currentColor;
    dominant-baseline: central;
  }

  .target {
    fill: transparent;
    stroke: none;
  }

  rect {
    cursor: cell;
  }

  line {
    stroke: var(--accent);
    stroke-width: 2;
    stroke-dasharray: 4 5;
  }

  .link {
    cursor: pointer;
  }

  .cut {
    stroke: var(--rule-strong);
  }

  .cut .line {
    stroke-dasharray: 1.5 4;
  }

  .cross,
  .unreached .body {
    stroke: var(--different);
    stroke-width: 1.8;
  }

  .link:focus-visible {
    stroke: var(--accent);
    stroke-width: 3;
  }

  @media (hover: hover) {
    .link:hover {
      stroke: var(--accent);
      stroke-width: 2.2;
    }
  }

  .node {
    cursor: grab;
  }

  .body {
    fill: var(--paper-raised);
  }

  .node.sender {
    color: var(--paper);
  }

  .sender .body {
    fill: var(--packet);
    stroke: var(--packet);
  }

  .unreached {
    color: var(--different);
  }

  .unreached .body {
    fill: var(--different-wash);
    stroke-dasharray: 2.5 3.5;
  }

  [aria-pressed='true'] .target {
    fill: color-mix(in srgb, var(--accent) 25%, transparent);
    stroke: var(--accent);
    stroke-width: 1;
  }

  .node:focus-visible .target {
    stroke: var(--accent);
    stroke-width: 2.5;
  }

  .names {
    stroke: var(--paper-raised);
    paint-order: stroke;
    pointer-events: none;
  }
</style>
