<!-- Inside a drawing: the selection and its handle, and the gestures and keys that edit. -->
<script lang="ts">
  import type { Edit } from '../../../engine/net/edit.ts';
  import type { Point } from '../../../engine/net/layout.ts';
  import { bridge } from '../../../engine/net/net.ts';
  import { angleOf, centreOf, cheapest, distance, pointAt, snap, towards } from '../../../engine/layout/geometry.ts';
  import { arrowPath, coordinates, toPixels } from '../../drawing/notation.ts';
  import type { NodeId } from '../../drawing/props.ts';
  import type { Scene } from '../../drawing/scene.ts';
  import { follow, nodeAt, pointIn } from '../../drawing/pointer.ts';

  interface Props {
    scene: Scene;
    selected: NodeId | undefined;
    onedit: (edit: Edit) => void;
    onadd: (at: Point) => void;
    onnudge: (id: NodeId, by: Point) => void;
    ondeselect: () => void;
  }

  const { scene, selected, onedit, onadd, onnudge, ondeselect }: Props = $props();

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

  function connect(event: PointerEvent & { currentTarget: SVGGElement }) {
    const svg = event.currentTarget.ownerSVGElement!;
    follow(event, {
      ondrag: (now) => (tip = toPixels(pointIn(svg, now))),
      ondrop({ type }) {
        const target = type === 'pointerup' ? goal?.name : undefined;
        tip = undefined;
        if (!node || target === undefined) return;
        if ('name' in node) onedit({ kind: 'add distributor', distributor: bridge(node.name, target) });
        else onedit({ kind: 'add target', distributor: node.distributor, target });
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
    const holdStill = (event: TouchEvent) => event.target !== svg && event.cancelable && event.preventDefault();
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    svg.addEventListener('keydown', onkeydown, options);
    svg.addEventListener('pointerdown', ({ target }) => target === svg && ondeselect(), options);
    svg.addEventListener('dblclick', (event) => event.target === svg && onadd(snap(pointIn(svg, event))), options);
    // Browsers ignore `touch-action` inside an SVG. This stops scrolling only under a finger that drags something.
    svg.addEventListener('touchmove', holdStill, options);
    return () => listening.abort();
  }
</script>

<g class="layer" aria-hidden="true" {@attach listen}>
  {#if node && handle}
    <circle class="chosen" cx={node.x} cy={node.y} r={node.radius + 3} />
    {#if tip}
      <path class="wire" d={arrowPath({ from: handle, control: handle, to: tip })} />
      {#if goal}<circle class="chosen" cx={goal.x} cy={goal.y} r={goal.radius + 3} />{/if}
    {/if}
    <g
      class="handle"
      role="presentation"
      transform="translate({coordinates(handle)}) rotate({(angleOf(node, handle) * 180) / Math.PI})"
      onpointerdown={connect}
    >
      <title>Drag to a channel to {'name' in node ? 'draw a bridge' : 'add a target'}</title>
      <circle r="8" />
      <path d="M-4 0h8M1-3l3 3-3 3" />
    </g>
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

  .wire {
    stroke-dasharray: 4 3;
  }

  .handle {
    stroke: var(--paper);
    cursor: crosshair;
    pointer-events: all;
  }

  .handle circle {
    fill: var(--accent);
    stroke: transparent;
    stroke-width: 12;
  }
</style>
