<!-- The four computers under one scheme, with the copies of a message. Each handler makes its parts buttons. -->
<script lang="ts">
  import type { Point } from '../../engine/layout/geometry.ts';
  import ComputerView from './ComputerView.svelte';
  import { computers, hasSeen, inboxOf, schemeTitles, travellingOn, wiresOf } from './delivery.ts';
  import type { Copies, Copy, Scheme, Wire } from './delivery.ts';
  import Floor from './Floor.svelte';
  import { courseOf, inboxAt, placeOf, sendButtonAt, shift, waitingOn } from './floorplan.ts';
  import Medium from './Medium.svelte';
  import Plug from './Plug.svelte';
  import Spot from './Spot.svelte';
  import WireView from './WireView.svelte';

  interface Props {
    scheme: Scheme;
    copies: Copies;
    /** Changes with each new message, whose copies must not be taken for the last one's. */
    message?: number;
    lossy?: boolean;
    remembers?: boolean;
    /** Shows only what a user sees: the inboxes. */
    covered?: boolean;
    marked?: readonly number[];
    ondeliver?: (wire: Wire) => void;
    onlose?: (computer: number) => void;
    oncomputer?: { label: (computer: number) => string; press: (computer: number) => void };
  }

  const {
    scheme,
    copies,
    message,
    lossy,
    remembers,
    covered,
    marked = [],
    ondeliver,
    onlose,
    oncomputer,
  }: Props = $props();

  const wires = $derived(covered ? [] : wiresOf(scheme));

  function positionOf(copy: Copy): Point {
    const { wire, state } = copy;
    if (state === 'dropped') return courseOf(wire).end;
    const { x, y } = state === 'travelling' || state === 'missed' ? waitingOn(wire) : inboxAt(wire.to);
    if (state === 'lost' || state === 'missed') return { x, y: y + 40 };
    // A pile shows up to three.
    const below = Math.min(
      2,
      (state === 'arrived' ? inboxOf(copies, wire.to) : travellingOn(copies, wire)).indexOf(copy),
    );
    return { x: x - 5 * below - (lossy && state === 'arrived' ? 9 : 0), y: y - 4 * below };
  }

  const deliveryName = ({ from, to }: Wire) =>
    `Deliver ${from === 'medium' ? '' : `from computer ${from} `}to computer ${to}`;
</script>

<Floor
  label={covered ? 'Four computers, linked in a way that you cannot see' : schemeTitles[scheme]}
  still={!ondeliver && !onlose && !oncomputer}
>
  <g aria-hidden="true">
    {#if covered}<circle class="cover" r="140" />{/if}
    {#each wires as wire (wire)}<WireView course={courseOf(wire)} arrowhead={scheme === 'relayed' ? 1 : 0} />{/each}
    {#if scheme === 'direct' && !covered}<Medium />{/if}
    {#each computers as computer (computer)}
      {@const seen = remembers && !covered && hasSeen(copies, computer)}
      <ComputerView {computer} {lossy} {seen} marked={marked.includes(computer)} />
    {/each}
    {#each wires as wire (wire)}<Plug at={courseOf(wire).end} />{/each}
    {#each copies as copy, index (`${message} ${index}`)}
      {#if !covered || copy.state === 'arrived'}
        <g
          class="copy {copy.state}"
          style:transform={shift(positionOf(copy))}
          style:--from={shift(sendButtonAt(copy.sender))}
          style:--via={shift(scheme === 'direct' ? placeOf('medium') : courseOf(copy.wire).start)}
        >
          <rect x="-19" y="-12.5" width="38" height="25" rx="3" />
          <path d="M-15-8 0 3 15-8" />
        </g>
      {/if}
    {/each}
  </g>
  {#if ondeliver}
    {#each wires as wire (wire)}
      <Spot
        at={waitingOn(wire)}
        reach={46}
        ring={27}
        label={deliveryName(wire)}
        enabled={travellingOn(copies, wire).length > 0}
        onpress={() => ondeliver(wire)}
      />
    {/each}
  {/if}
  {#each computers as computer (computer)}
    {#if onlose}
      <Spot
        at={inboxAt(computer)}
        reach={42}
        ring={marked.includes(computer) ? undefined : 29}
        label="Lose what is in the inbox of computer {computer}"
        enabled={inboxOf(copies, computer).length > 0}
        onpress={() => onlose(computer)}
      />
    {:else if oncomputer}
      <Spot
        at={placeOf(computer)}
        reach={58}
        label={oncomputer.label(computer)}
        onpress={() => oncomputer.press(computer)}
      />
    {/if}
  {/each}
</Floor>

<style>
  .cover {
    fill: var(--paper-sunken);
    stroke: var(--rule-strong);
    stroke-dasharray: 2 6;
  }

  .copy {
    stroke: var(--paper);
    stroke-width: 2;
  }

  .copy rect {
    fill: var(--packet);
    paint-order: stroke;
  }

  .lost,
  .dropped,
  .missed {
    opacity: 0;
  }

  @media (prefers-reduced-motion: no-preference) {
    .copy {
      transition:
        transform 0.45s ease-in-out,
        opacity 0.3s 0.3s;
    }

    .travelling {
      animation: leave 0.7s 0.3s ease-in-out backwards;
    }
  }

  @keyframes leave {
    from {
      transform: var(--from) scale(0.3);
      opacity: 0;
    }

    50% {
      transform: var(--via);
      opacity: 1;
    }
  }
</style>
