<!--
@component
One of the two pictures in `Computers`.
-->
<script lang="ts">
  import type { Point } from '../../../engine/net/layout.ts';
  import { computers, deliver, emptyInbox, holdersOf, inboxOf, travellingOn, whoHasIt, wiresOf } from './delivery.ts';
  import type { Copy, Scheme, Wire } from './delivery.ts';
  import { courseOf, placeOf, positionOf } from './floorplan.ts';

  interface Props {
    scheme: Scheme;
    title: string;
    lossy: boolean;
    /** The computers that are to have the packet, and no others. */
    goal: readonly number[];
    copies: readonly Copy[];
  }

  let { scheme, title, lossy, goal, copies = $bindable() }: Props = $props();
  const id = $props.id();

  const holders = $derived(holdersOf(copies));
  const done = $derived(holders.join() === goal.join());
  const spoilt = $derived(!lossy && holders.some((computer) => !goal.includes(computer)));

  const shift = ({ x, y }: Point) => `translate(${x}px, ${y}px)`;

  const deliveryName = ({ from, to }: Wire) =>
    `Deliver ${from === 'medium' ? '' : `from computer ${from} `}to computer ${to}`;
</script>

<!-- A spot stays in place when it has nothing to do, so that it never takes the keyboard's focus away with it. -->
{#snippet spot(at: Point, label: string, here: readonly Copy[], enabled: boolean, act: () => void)}
  <g style:transform={shift(at)}>
    <circle
      class="spot"
      r="25"
      role="button"
      aria-label={label}
      aria-disabled={!enabled}
      tabindex={enabled ? 0 : -1}
      onclick={() => enabled && act()}
      onkeydown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        if (enabled) act();
      }}
    />
  </g>
  {#if here.length > 1}
    <g class="count" style:transform={shift(positionOf(here[0]))}>
      <circle cx="14" cy="-11" r="9" />
      <text x="14" y="-7">{here.length}</text>
    </g>
  {/if}
{/snippet}

<div class="wiring ui" role="group" aria-labelledby="{id}-title">
  <p class="eyebrow" id="{id}-title">{title}</p>
  <svg viewBox="-180 -170 360 335">
    <marker id="{id}-tip" viewBox="-8 -5 10 10" markerWidth="8" markerHeight="8" orient="auto">
      <path d="M-5 -4 0 0 -5 4" />
    </marker>
    <g aria-hidden="true">
      {#each wiresOf(scheme) as wire (wire)}
        {@const { start, end } = courseOf(wire)}
        <path
          d="M{start.x} {start.y} {end.x} {end.y}"
          marker-end={scheme === 'relayed' ? `url(#${id}-tip)` : undefined}
        />
      {/each}
      {#if scheme === 'direct'}
        <circle class="medium" r="30" />
        <text class="note" y="4">medium</text>
      {/if}
      {#each computers as computer (computer)}
        <g
          class="computer"
          class:reached={inboxOf(copies, computer).length > 0}
          style:transform={shift(placeOf(computer))}
        >
          <rect x="-28" y="-22" width="56" height="38" rx="4" />
          <path d="M0 16v7M-12 23h24" />
          <text x="-16" y="2.5">{computer}</text>
        </g>
      {/each}
      {#each copies as copy (copy.id)}
        <g
          class="copy {copy.state}"
          style:transform={shift(positionOf(copy))}
          style:--origin={shift(placeOf(copy.wire.from))}
        >
          <rect x="-13" y="-9" width="26" height="18" rx="2" />
          <path d="M-12 -8 0 2 12 -8" />
        </g>
      {/each}
    </g>
    {#each wiresOf(scheme) as wire (wire)}
      {@const here = travellingOn(copies, wire)}
      {@render spot(
        courseOf(wire).middle,
        deliveryName(wire),
        here,
        here.length > 0,
        () => (copies = deliver(copies, wire)),
      )}
    {/each}
    {#each computers as computer (computer)}
      {@const here = inboxOf(copies, computer)}
      {@render spot(
        placeOf(computer),
        `Empty the inbox of computer ${computer}`,
        here,
        lossy && here.length > 0,
        () => (copies = emptyInbox(copies, computer)),
      )}
    {/each}
  </svg>
  <p role="status">
    {whoHasIt(copies)}
    {#if done}<strong class="done">Done!</strong>{:else if spoilt}<strong class="spoilt">No way back.</strong>{/if}
  </p>
</div>

<style>
  .wiring {
    text-align: center;
  }

  .done {
    color: var(--equivalent);
  }

  .spoilt {
    color: var(--different);
  }

  svg {
    display: block;
    width: 100%;
    fill: none;
    stroke: var(--ink-soft);
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  text {
    fill: var(--ink);
    stroke: none;
    font-size: 15px;
    font-weight: 600;
    text-anchor: middle;
  }

  .note {
    fill: var(--ink-soft);
    font-size: 12px;
    font-weight: 400;
  }

  .count {
    fill: var(--packet);
    stroke: none;
    pointer-events: none;
  }

  .count text {
    fill: var(--paper);
    font-size: 11px;
  }

  .medium {
    fill: var(--paper-sunken);
    stroke-dasharray: 2 4;
  }

  .computer {
    stroke: var(--ink);
  }

  .computer rect {
    fill: var(--paper-raised);
  }

  .copy {
    stroke: var(--packet);
    stroke-width: 1.5;
  }

  .copy rect,
  .reached rect {
    fill: var(--tone-1-wash);
  }

  .copy.lost {
    opacity: 0;
  }

  .spot {
    fill: transparent;
    stroke: none;
  }

  .spot[aria-disabled='false'] {
    cursor: pointer;
    touch-action: manipulation;
  }

  .spot[aria-disabled='false']:hover {
    stroke: var(--accent);
  }

  .spot:focus:not(:focus-visible) {
    outline: none;
  }

  @media (prefers-reduced-motion: no-preference) {
    .copy {
      transition:
        transform 0.35s ease-in-out,
        opacity 0.35s;
    }

    .travelling {
      animation: leave 0.35s 0.25s ease-out backwards;
    }
  }

  @keyframes leave {
    from {
      transform: var(--origin);
      opacity: 0;
    }
  }
</style>
