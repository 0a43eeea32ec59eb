<!-- The two nets at one scale, side by side or stacked. Their nodes can be dragged. -->
<script lang="ts">
  import { sides, type Side, type Sides } from '../../engine/net/claim.ts';
  import type { Layout } from '../../engine/net/layout.ts';
  import { countedInDigits } from '../drawing/describe.ts';
  import { grow, nearestIn, snap, type Box } from '../../engine/layout/geometry.ts';
  import Name from '../drawing/Name.svelte';
  import NetView from '../drawing/NetView.svelte';
  import { isDrawable } from '../../engine/layout/nodes.ts';
  import { toPixels, toUnits, unit } from '../drawing/notation.ts';
  import { follow, moved, nodeAt, pointIn, nodePosition, type Selection } from '../drawing/pointer.ts';
  import type { Status } from '../checking/status.ts';
  import { boundsOn, refit } from '../bench/frame.ts';
  import type { Overlay } from '../drawing/props.ts';
  import { onSides, type Figure } from '../bench/snapshot.ts';

  interface Props {
    figure: Figure;
    status: Status;
    pristine: boolean;
    roomy: boolean;
    overlay: Overlay | undefined;
    /** Who may drag. Outside editing a finger scrolls the page instead. */
    movable: 'nobody' | 'mouse' | 'everybody';
    hovered: string | undefined;
    onhover: (name: string | undefined) => void;
    onlay: (side: Side, layout: Layout, gesture: unknown) => void;
    ontap: (selection: Selection) => void;
  }

  const { figure, status, pristine, roomy, overlay, movable, hovered, onhover, onlay, ontap }: Props = $props();

  /** Side by side, the nets shrink to this scale at most. */
  const leastScale = 0.72;
  const signWidth = 44;
  /** A net wider than this many pixels would shrink past reading on a phone, so it scrolls instead. */
  const mostUnscrolled = 640;

  const { claim, nets, names, layouts } = $derived(figure);
  const drawable = $derived(onSides((side) => isDrawable(nets[side])));
  const named = $derived(names.left !== undefined || names.right !== undefined);

  let dragging = $state(false);
  /** Since the last press. */
  let dragged = false;
  let last: Sides<Box> | undefined;
  const frames = $derived.by(() => {
    if (!dragging || !last)
      last = onSides((side) => refit(pristine ? undefined : last?.[side], boundsOn(figure, side), roomy));
    return last;
  });
  const width = $derived(frames.left.width + frames.right.width);

  function press(event: PointerEvent, side: Side) {
    dragged = false;
    const id = nodeAt(event.target);
    const svg = (event.target as Element).closest('svg');
    const start = id === undefined ? undefined : nodePosition(layouts[side], id);
    if (movable === 'nobody' || event.button !== 0 || !event.isPrimary || !svg || !start || id === undefined) return;
    const mayMove = movable === 'everybody' || event.pointerType === 'mouse';
    const grab = pointIn(svg, event);
    const room = grow(frames[side], 1.5 * unit);
    let to = start;
    follow(event, {
      ondrag(now) {
        dragged = true;
        if (!mayMove) return;
        dragging = true;
        const { x, y } = pointIn(svg, now);
        to = toUnits(nearestIn(room, toPixels({ x: start.x + x - grab.x, y: start.y + y - grab.y })));
        onlay(side, moved(layouts[side], id, to), event);
      },
      ondrop() {
        if (mayMove) onlay(side, moved(layouts[side], id, snap(to)), event);
        dragging = false;
      },
    });
  }

  // Not when the finger lifts: the controls would open under it, and the click that follows would land on them.
  function click({ target }: MouseEvent, side: Side) {
    const id = nodeAt(target);
    if (movable !== 'nobody' && !dragged && id !== undefined) ontap({ side, id });
  }
</script>

{#snippet net(side: Side)}
  {@const own = overlay?.[side]}
  {@const scrolls = frames[side].width > mostUnscrolled}
  <div class="side" style:flex-grow={frames[side].width} data-side={side}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it takes the focus to be scrolled by the keys) -->
    <div
      class="drawing"
      class:scrolls
      role={scrolls ? 'group' : 'presentation'}
      aria-label={scrolls ? `The ${side} drawing` : undefined}
      tabindex={scrolls ? 0 : undefined}
      style:--least-width={scrolls ? `${Math.round(frames[side].width * 0.6)}px` : undefined}
      onpointerdown={(event) => press(event, side)}
      onclick={(event) => click(event, side)}
    >
      {#if drawable[side]}
        <NetView
          net={nets[side]}
          layout={layouts[side]}
          title={names[side] ? `The net ${names[side]}` : `The ${side} net`}
          lossy={claim.lossy}
          bounds={own?.net ? undefined : frames[side]}
          {onhover}
          {...own}
          lit={hovered === undefined ? own?.lit : new Set([hovered, ...(own?.lit ?? [])])}
        />
      {:else}
        <p class="notice">
          With {countedInDigits(nets[side].channels.length, 'channel')} and
          {countedInDigits(nets[side].distributors.length, 'distributor')}, this net is too large to draw. The verdict
          is about the whole of it.
        </p>
      {/if}
    </div>
    {#if named}<p class="name"><Name name={names[side] ?? ''} /></p>{/if}
  </div>
{/snippet}

<div
  class={[
    'stage',
    { named, dragging, movable: movable !== 'nobody', editing: movable === 'everybody', stale: status === 'invalid' },
  ]}
  style:--natural="{Math.round(width) + signWidth + 40}px"
  style:--least="{Math.round(width * leastScale) + signWidth}px"
  style:--sign="{signWidth}px"
>
  {@render net(sides[0])}
  <div class="sign tells-verdict {status}" aria-hidden="true"><span>{claim.relation === 'weak' ? '≈' : '∼'}</span></div>
  {@render net(sides[1])}
</div>

<style>
  /* Each basis is either nothing or more than a row: all three stand in one line, or each on its own. */
  .stage {
    --basis: calc((var(--least) - 100%) * 999);

    display: flex;
    flex-wrap: wrap;
    width: 100%;
    max-width: var(--natural);
    margin-inline: auto;
  }

  .side {
    display: flex;
    flex-basis: var(--basis);
    flex-direction: column;
    min-width: 0;
  }

  .drawing {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
  }

  @media screen {
    .scrolls {
      grid-template-columns: minmax(var(--least-width), 1fr);
      overflow: auto hidden;
    }
  }

  /* Shows where a double click adds a channel. */
  .editing .drawing > :global(svg) {
    border-radius: var(--radius);
    background: radial-gradient(var(--rule) 1px, transparent 1.2px) center / 13px 13px;
  }

  p {
    margin: 0;
  }

  .name {
    height: 1.5rem;
    overflow: clip;
    font-size: 1rem;
    line-height: 1.5rem;
    text-align: center;
  }

  .sign {
    display: grid;
    flex: 0 1 max(var(--sign), var(--basis));
    place-items: center;
    min-height: 2.75rem;
    font: 1.5rem / 1 var(--font-math-upright);
  }

  .named .sign {
    padding-bottom: 1.5rem;
    min-height: 3.5rem;
  }

  .sign span {
    position: relative;
  }

  .sign span::after {
    position: absolute;
    inset: 0;
    text-align: center;
  }

  .different span::after {
    content: '/';
  }

  :is(.unknown, .checking, .invalid) span::after {
    content: '?';
    top: -0.55em;
    font-size: 0.6em;
  }

  .stale :global(svg) {
    opacity: 0.55;
  }

  .movable :global(.node) {
    cursor: grab;
  }

  .dragging :global(:is(svg, .node)) {
    cursor: grabbing;
  }
</style>
