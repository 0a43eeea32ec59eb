<!-- A sketch to draw on. It reports each edit as a new sketch, and keeps only the drag that is under way. -->
<script lang="ts">
  import { linkKey, reversed } from '../../../engine/topology/graph.ts';
  import type { Gap } from '../../../engine/topology/reach.ts';
  import { distance, type Point } from '../../../engine/layout/geometry.ts';
  import { follow } from '../../drawing/pointer.ts';
  import GraphNode from './GraphNode.svelte';
  import LinkView from './LinkView.svelte';
  import { moveNode, nodeName, nodeRadius, onSheet, sheet, toggleLink, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    selected: number | undefined;
    /** Whom to mark as unable to reach whom. */
    gap: Gap | undefined;
    onedit: (sketch: Sketch) => void;
    onadd: (at: Point) => void;
    onremove: (node: number) => void;
  }

  let { sketch, selected = $bindable(), gap, onedit, onadd, onremove }: Props = $props();

  /** Any link can also be toggled from its two nodes, so a crowd of them need not be tab stops. */
  const mostTabbableLinks = 24;
  const arrowSteps = new Map([
    ['ArrowLeft', { x: -12, y: 0 }],
    ['ArrowRight', { x: 12, y: 0 }],
    ['ArrowUp', { x: 0, y: -12 }],
    ['ArrowDown', { x: 0, y: 12 }],
  ]);

  let svg: SVGSVGElement;
  let drag = $state.raw<{ node: number; to: Point; over?: number }>();

  const radius = $derived(nodeRadius(sketch.graph));
  const present = $derived(new Set(sketch.graph.links.map(linkKey)));
  // A fixed order keeps a link's element, and so the focus, when it is cut or mended.
  const links = $derived([...sketch.graph.links, ...sketch.cut].sort((a, b) => a.from - b.from || a.to - b.to));
  const drawn = $derived(new Set(links.map(linkKey)));

  const home = (node: number) => sketch.places.get(node)!;
  const placeOf = (node: number) => (drag?.node === node && drag.over === undefined ? drag.to : home(node));
  const pointOf = ({ clientX, clientY }: MouseEvent): Point =>
    new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());

  function grab(event: PointerEvent, node: number): void {
    if (!event.isPrimary || event.button !== 0) return;
    const start = pointOf(event);
    follow(event, {
      ondrag(now) {
        const point = pointOf(now);
        const to = onSheet({ x: home(node).x + point.x - start.x, y: home(node).y + point.y - start.y });
        const over = sketch.graph.nodes.find((other) => other !== node && distance(home(other), point) < 1.6 * radius);
        drag = { node, to, over };
      },
      ondrop: release,
      ontap: () => press(node),
    });
  }

  /** A node that is dropped on another goes home, and leaves a link to it. */
  function release(): void {
    if (!drag) return;
    const { node, to, over } = drag;
    drag = undefined;
    if (over === undefined) onedit(moveNode(sketch, node, to));
    else if (!present.has(linkKey({ from: node, to: over }))) onedit(toggleLink(sketch, { from: node, to: over }));
  }

  function press(node: number): void {
    if (selected !== undefined && selected !== node) onedit(toggleLink(sketch, { from: selected, to: node }));
    selected = selected === undefined ? node : undefined;
  }

  function type(event: KeyboardEvent, node: number): void {
    const step = arrowSteps.get(event.key);
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (step) onedit(moveNode(sketch, node, { x: home(node).x + step.x, y: home(node).y + step.y }));
    else if (event.key === 'Enter' || event.key === ' ') press(node);
    else if (event.key === 'Escape') selected = undefined;
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      svg.focus();
      onremove(node);
    } else return;
    event.preventDefault();
  }
</script>

<svg bind:this={svg} viewBox="0 0 {sheet.width} {sheet.height}" role="group" aria-label="The network" tabindex="-1">
  <!-- The button “Add node” does the same from the keyboard. -->
  <rect
    width={sheet.width}
    height={sheet.height}
    role="presentation"
    onclick={(event) => (selected === undefined ? onadd(pointOf(event)) : (selected = undefined))}
  />
  {#each links as link (linkKey(link))}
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
  {#each sketch.graph.nodes as node (node)}
    <GraphNode
      {node}
      {radius}
      at={placeOf(node)}
      name={sketch.names.get(node)}
      selected={node === selected}
      standing={gap?.senders.includes(node) ? 'sender' : gap?.unreached.includes(node) ? 'unreached' : undefined}
      onpointerdown={(event) => grab(event, node)}
      onclick={({ detail }) => detail === 0 && press(node)}
      onkeydown={(event) => type(event, node)}
    />
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-width: 34rem;
    height: auto;
    margin-inline: auto;
    overflow: visible;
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
  }
</style>
