<!-- Inside a drawing: the selection and its handle, and the gestures and keys that edit. -->
<script lang="ts">
  import {
    angleOf,
    centreOf,
    cheapest,
    distance,
    grow,
    nearestIn,
    pointAt,
    snap,
    towards,
  } from '../../../../engine/layout/geometry.ts';
  import type { Edit } from '../../../../engine/net/edit.ts';
  import type { Point } from '../../../../engine/net/layout.ts';
  import { bridge } from '../../../../engine/net/net.ts';
  import { arrowPath, coordinates, placeRadius, toUnits, unit } from '../../../drawing/notation.ts';
  import { nodeAt } from '../../../drawing/pointer.ts';
  import type { NodeId } from '../../../drawing/props.ts';
  import type { Scene } from '../../../drawing/scene.ts';
  import { draggable } from '../../../ui/drag.ts';
  import { pointIn } from './selection.ts';

  /** Points are in the units of layouts. */
  interface Props {
    scene: Scene;
    selected: NodeId | undefined;
    onedit: (edit: Edit) => void;
    /** `joining` connects the new channel, given its name. */
    onadd: (at: Point, joining?: (name: string) => Edit) => void;
    /** A node is on its way, or has come to rest at `to`, or without one goes back. */
    ondrag: (id: NodeId, to: Point) => void;
    ondrop: (id: NodeId, to: Point | undefined) => void;
    onnudge: (id: NodeId, by: Point) => void;
    ondeselect: () => void;
  }

  const { scene, selected, onedit, onadd, ondrag, ondrop, onnudge, ondeselect }: Props = $props();

  const steps = new Map([
    ['ArrowLeft', { x: -1, y: 0 }],
    ['ArrowRight', { x: 1, y: 0 }],
    ['ArrowUp', { x: 0, y: 1 }],
    ['ArrowDown', { x: 0, y: -1 }],
  ]);

  const find = (id: NodeId | undefined) =>
    scene.places.find(({ name }) => name === id) ?? scene.squares.find(({ key }) => key === id);
  const node = $derived(find(selected));

  /** Beside the selected node, where it covers least. */
  const handle = $derived.by(() => {
    if (!node) return undefined;
    const label = node.label && centreOf(node.label.box);
    const busy = [
      ...[...scene.places, ...scene.squares].filter((other) => other !== node),
      ...scene.arcs.flatMap(({ curve }) => [0.2, 0.5, 0.8].map((t) => pointAt(curve, t))),
      ...(label ? [{ x: node.x + label.x, y: node.y + label.y }] : []),
    ];
    const spots = Array.from({ length: 12 }, (_, i) => towards(node, (-i * Math.PI) / 6, node.radius + 18));
    return cheapest(spots, (spot) =>
      busy.reduce((sum, point) => sum + Math.max(0, 30 - distance(point, spot)) ** 2, 0),
    );
  });

  let tip = $state.raw<Point>();
  const goal = $derived(tip && scene.places.find((place) => distance(place, tip!) < place.radius + 10));

  /** Where the arrow would make a channel: on open ground, and far enough for a bridge's square to fit between. */
  const ground = $derived.by(() => {
    const at = tip;
    if (!at || !node || [...scene.places, ...scene.squares].some((other) => distance(other, at) < 0.8 * unit)) return;
    return towards(node, angleOf(node, at), Math.max(distance(node, at), ('name' in node ? 2 : 1) * unit));
  });

  function connect() {
    if (!node) return;
    const from = node;
    const joining = (target: string): Edit =>
      'name' in from
        ? { kind: 'add distributor', distributor: bridge(from.name, target) }
        : { kind: 'add target', distributor: from.distributor, target };
    if (goal) onedit(joining(goal.name));
    else if (ground) onadd(snap(toUnits(ground)), joining);
  }

  /** What is held is a node, with where it stands from the pointer, or else the handle. */
  function dragging(svg: SVGSVGElement) {
    function within(point: Point) {
      const { x, y, width, height } = svg.viewBox.baseVal;
      return nearestIn(grow({ x, y, width, height }, -placeRadius), point);
    }
    const shifted = (to: Point, by: Point) => toUnits(within({ x: to.x + by.x, y: to.y + by.y }));
    return draggable<{ id: NodeId; offset: Point } | 'handle'>({
      grab(target, at, byTouch) {
        const id = nodeAt(target);
        const held = find(id);
        // A finger that lands on some node by chance is meant to scroll the page.
        if (!target.closest('.handle') && (!held || (byTouch && id !== selected))) return undefined;
        // A touch leaves the focus where it is, and a name that was typed would be lost.
        if (byTouch && document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
        return held ? { id: id!, offset: { x: held.x - at.x, y: held.y - at.y } } : 'handle';
      },
      ondrag: (held, to) => (held === 'handle' ? (tip = within(to)) : ondrag(held.id, shifted(to, held.offset))),
      ondrop(held, to) {
        if (held !== 'handle') ondrop(held.id, to && snap(shifted(to, held.offset)));
        else if (to) connect();
        tip = undefined;
      },
    });
  }

  function onkeydown(event: KeyboardEvent) {
    const id = nodeAt(event.target);
    const [focused, step] = [find(id), steps.get(event.key)];
    if (!focused || id === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    const length = event.shiftKey ? 1 : 0.25;
    if (step) onnudge(id, { x: step.x * length, y: step.y * length });
    else if (event.key === 'Escape') ondeselect();
    else if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    else if ('name' in focused) onedit({ kind: 'delete channel', name: id });
    else onedit({ kind: 'delete distributor', distributor: focused.distributor });
    event.preventDefault();
  }

  function listen({ ownerSVGElement }: SVGGElement) {
    const svg = ownerSVGElement!;
    const add = (event: MouseEvent) => onadd(snap(pointIn(svg, event)));
    const press = (event: MouseEvent) => (scene.places.length === 0 ? add(event) : ondeselect());
    const listening = new AbortController();
    const options = { signal: listening.signal };
    svg.addEventListener('keydown', onkeydown, options);
    svg.addEventListener('click', (event) => event.target === svg && press(event), options);
    svg.addEventListener('dblclick', (event) => event.target === svg && add(event), options);
    const stopDragging = dragging(svg)(svg);
    return () => {
      listening.abort();
      stopDragging?.();
    };
  }
</script>

<g class="layer" aria-hidden="true" {@attach listen}>
  {#if node && handle}
    <circle class="chosen" cx={node.x} cy={node.y} r={node.radius + 3} />
    {#if tip}
      <path class="wire" d={arrowPath({ from: handle, control: handle, to: tip })} />
      {#if goal}<circle class="chosen" cx={goal.x} cy={goal.y} r={goal.radius + 3} />
      {:else if ground}<circle class="wire" cx={ground.x} cy={ground.y} r={placeRadius} />{/if}
    {:else if scene.squares.length === 0}
      <text x={node.x} y={node.y + 46}>Drag the arrow anywhere</text>
    {/if}
    <g class="handle" transform="translate({coordinates(handle)}) rotate({(angleOf(node, handle) * 180) / Math.PI})">
      <title>Drag to a channel, or to open ground, to {'name' in node ? 'draw a bridge' : 'add a target'}</title>
      <g><circle r="8" /><path d="M-4 0h8M1-3l3 3-3 3" /></g>
    </g>
  {:else if scene.places.length === 0}
    <text y="34">This net is empty.</text>
    <text y="54">Press anywhere to add a channel.</text>
  {/if}
</g>

<style>
  .layer {
    stroke: var(--accent);
    stroke-width: 1.5;
    pointer-events: none;
  }

  /* A thin ring would pass for the second ring of a local channel. */
  .chosen {
    stroke-width: 5;
    stroke-opacity: 0.45;
  }

  text {
    fill: var(--ink-soft);
    stroke: none;
    font: max(13px, var(--pixel) * 12.05px) var(--font-sans);
    text-anchor: middle;
  }

  .wire {
    stroke-dasharray: 4 3;
  }

  .handle {
    stroke: var(--paper);
    cursor: crosshair;
    pointer-events: all;
  }

  .handle > g {
    scale: max(1, var(--pixel));
  }

  .handle circle {
    fill: var(--accent);
    stroke: transparent;
    stroke-width: 12;
  }
</style>
