<!-- One net in the paper's notation. It renders on the server, and shrinks only if its container is too narrow. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Tween } from 'svelte/motion';
  import { nameInFilter } from '../../engine/language/constructs.ts';
  import { isSpent } from '../../engine/net/firing.ts';
  import { distributorKey, duplicator, isLoser, loser, withLoss } from '../../engine/net/net.ts';
  import { glide } from '../ui/glide.ts';
  import { describeDistributor, describeNet } from './describe.ts';
  import { beforeLanding, flightDuration, packetsInFlight } from './flight.ts';
  import { morphDuration, morphed } from './morph.ts';
  import NodeView, { type NodeLook } from './NodeView.svelte';
  import { coordinates, lineWidth, round, toneStyle } from './notation.ts';
  import type { NetViewProps, NodeId } from './props.ts';
  import { sceneOf, type Arc, type DrawnPlace, type Scene } from './scene.ts';
  import { arcShapes, labelShape, outlineShape, placeShape, squareShape } from './shapes.ts';

  const {
    net,
    layout,
    title,
    lossy,
    marking,
    flight,
    assignment = [],
    tones,
    shaped,
    dim,
    lit,
    enabled,
    onchannel,
    ondistributor,
    buttonLabel,
    onhover,
    explicit = false,
    nameless = false,
    morph = false,
    bounds,
    children,
  }: NetViewProps = $props();

  const description = $props.id();

  // Props may arrive by a spread, which changes them all at once. Deriving passes on only real changes.
  const written = $derived(net);
  const positions = $derived(layout);
  const unfolded = $derived(explicit);
  const move = $derived(flight);
  const packets = $derived(marking);
  const assumed = $derived(lossy);

  const drawn = $derived(withLoss(written, assumed?.filter(lacksLoser) ?? []));
  const target = $derived(sceneOf(drawn, positions, unfolded));

  const [morphing, flying] = [new Tween(1), new Tween(1)];
  let departure = $state.raw<Scene>();
  let arrival = $state.raw<Scene>();
  const scene = $derived(departure && arrival ? morphed(departure, arrival, morphing.current) : target);
  const frame = $derived(bounds ?? scene.bounds);

  $effect.pre(() => {
    const next = target;
    untrack(() => {
      const now = departure && arrival ? scene : arrival;
      [departure, arrival] = [morph ? now : undefined, next];
      if (!departure) return;
      glide(morphing, 0);
      glide(morphing, 1, morphDuration);
    });
  });

  $effect.pre(() => {
    // Reading the marking makes the same move fly again when it is made twice in a row.
    void packets;
    glide(flying, move ? 0 : 1);
    if (move) glide(flying, 1, flightDuration);
  });

  const underWay = $derived(flying.current < 1 ? move : undefined);
  const resting = $derived(underWay && packets ? beforeLanding(packets, underWay, assignment) : packets);
  const firing = $derived(underWay?.kind !== 'output' && underWay?.distributor && distributorKey(underWay.distributor));

  function lacksLoser(name: string): boolean {
    const isGlobal = written.channels.some((channel) => channel.name === name && !channel.local);
    return isGlobal && !written.distributors.some((d) => d.source === name && isLoser(d));
  }

  function arcLook({ key, channel }: Arc) {
    const tone = tones?.get(key);
    const [stressed, faded] = [
      tone !== undefined || lit?.has(key) || key === firing,
      dim?.has(key) || dim?.has(channel),
    ];
    return { class: `arc${stressed ? ' lit' : ''}${faded ? ' dim' : ''}`, style: toneStyle(tone) };
  }

  const stateOf = ({ name, mark, local }: DrawnPlace) => ({
    packets: resting?.get(name),
    markTone: tones?.get(distributorKey(loser(name))) ?? tones?.get(distributorKey(duplicator(name))),
    assumed: mark === 'loser' && !local && assumed?.includes(name),
  });

  function nodeLook(id: NodeId, label: () => string, press: (() => void) | undefined): NodeLook {
    const pressable = press && (enabled?.has(id) ?? true);
    return {
      tone: tones?.get(id),
      shaped,
      dim: dim?.has(id),
      lit: lit?.has(id) || id === firing,
      inviting: pressable && enabled !== undefined,
      button: pressable ? { label: buttonLabel?.(id) ?? label(), press } : undefined,
    };
  }
</script>

<svg
  class={['net', { computers: scene.computers.length > 0 }]}
  viewBox="{coordinates(frame)} {round(frame.width)} {round(frame.height)}"
  width={round(frame.width)}
  height={round(frame.height)}
  stroke-width={lineWidth}
  style:--width={round(frame.width)}
  style:--height={round(frame.height)}
  role={onchannel || ondistributor ? 'group' : 'img'}
  aria-label={title}
  aria-describedby={description}
  data-pagefind-ignore
>
  <desc id={description}>{describeNet(drawn, packets)}</desc>
  <!-- eslint-disable svelte/no-at-html-tags -- shapes.ts escapes all text -->
  <g aria-hidden="true">{@html scene.computers.map(outlineShape).join('')}</g>
  {#each scene.places as place (place.name)}
    {@const { name } = place}
    <NodeView
      node={place}
      shape={placeShape(place, stateOf(place)) + (nameless ? '' : labelShape(place.label))}
      look={nodeLook(name, () => `channel ${name}`, onchannel && (() => onchannel(name)))}
      packets={packets?.get(name)}
      {onhover}
    />
  {/each}
  {#each scene.squares as square (square.key)}
    {@const { key, distributor } = square}
    {@const memory = nameInFilter(distributor.filter, 'memory')}
    <NodeView
      node={square}
      shape={squareShape(square) + labelShape(square.label)}
      look={nodeLook(key, () => describeDistributor(distributor), ondistributor && (() => ondistributor(distributor)))}
      spent={!!memory && !!resting && isSpent(resting, memory)}
    />
  {/each}
  {@html arcShapes(scene.arcs, arcLook)}
  {#each underWay ? packetsInFlight(scene, underWay, assignment, flying.current, packets) : [] as packet, i (i)}
    <circle class="packet flying" cx={packet.x} cy={packet.y} r="4.5" opacity={packet.opacity} />
  {/each}
  {#if scene.places.length === 0}<text class="stop" y="6">0</text>{/if}
  {@render children?.(scene)}
</svg>

<style>
  .net {
    display: block;
    max-width: 100%;
    height: auto;
    margin-inline: auto;
    overflow: visible;
    color: var(--ink);
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    outline: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  /* Markup from shapes.ts has no scope of its own. */
  :global(:where(svg.net)) :global {
    .node,
    .arc {
      color: var(--tone, currentColor);
      stroke: currentColor;
      outline: none;
    }

    /* What is drawn anew as the net changes must not be what a finger holds. */
    .arc,
    .flying,
    [data-computer],
    .node > :not(.glow, .target, .label) {
      pointer-events: none;
    }

    .dim {
      opacity: 0.25;
    }

    .lit,
    .node:focus-visible,
    .node[role='button']:hover {
      color: var(--tone, var(--accent));
      stroke-width: max(1.8px, var(--pixel) * 1.7px);
    }

    .glow,
    .target {
      fill: transparent;
      stroke: none;
      transition: fill var(--transition);
    }

    .node[role='button'] {
      cursor: pointer;
    }

    /* However far the drawing shrinks, a finger gets 24 pixels. A drawing with few buttons may set a longer --reach. */
    @media (pointer: coarse), (width < 44rem) {
      .target {
        scale: max(1, min(var(--true-pixel), 4) * var(--reach, 12.25) / var(--radius));
      }
    }

    .inviting > .glow {
      fill: var(--accent-wash);
      stroke: var(--accent);
      stroke-width: max(1px, var(--pixel) * 0.9px);
      stroke-dasharray: 2 3;
    }

    .lit > .glow,
    [role='button']:hover > .glow {
      fill: color-mix(in srgb, var(--accent) 20%, transparent);
    }

    .node:focus-visible > .glow {
      stroke: var(--accent);
      stroke-width: 2;
      stroke-dasharray: none;
    }

    :is(.halo, .packet, .tally, .filter, .send) {
      stroke: none;
    }

    /* An outline would look like the second ring of a local channel. */
    .halo {
      fill: color-mix(in srgb, var(--tone) 38%, var(--paper));
    }

    .body,
    [data-spent] > .filter {
      fill: var(--paper-raised);
      stroke-linejoin: miter;
    }

    /* A spent memory shuts every square that names it. */
    .filter,
    [data-spent] > .body {
      fill: currentColor;
    }

    :is(rect.body, .filter) {
      transition: fill 0.3s 0.3s;
    }

    .packet {
      fill: var(--packet);
    }

    .tally {
      fill: var(--paper);
      font-family: var(--font-sans);
      font-weight: 700;
      text-anchor: middle;
    }

    .assumed {
      stroke: var(--ink-faint);
    }

    .toned {
      stroke: var(--tone);
      stroke-width: 2.1;
    }

    .outline {
      fill: var(--tone-2-wash);
    }

    .send,
    .number {
      fill: var(--tone-2);
    }

    .number {
      font: 650 max(17px, var(--pixel) * 12.05px) var(--font-sans);
      text-anchor: middle;
      dominant-baseline: central;
    }

    .label {
      --size: 17px;
      fill: currentColor;
      stroke: var(--paper);
      stroke-width: 2;
      paint-order: stroke;
      font: italic max(var(--size), var(--pixel) * 13.5px) var(--font-math);
      text-anchor: middle;

      &.note {
        --size: 13px;
      }

      &.right {
        text-anchor: start;
      }

      &.left {
        text-anchor: end;
      }

      &.below {
        translate: 0 calc(max(0, var(--pixel) - 1.2) * 5px);
      }

      tspan {
        font: max(var(--size), var(--pixel) * 12.05px) var(--font-math-upright);
      }

      .small {
        --size: 12px;
      }
    }
  }

  .stop {
    fill: currentColor;
    font: bold 18px var(--font-math-upright);
    text-anchor: middle;
  }
</style>
