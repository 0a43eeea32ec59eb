<!-- One net in the paper's notation. It renders on the server, and shrinks only if its container is too narrow. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { nameInFilter } from '../../engine/language/constructs.ts';
  import { isSpent } from '../../engine/net/firing.ts';
  import { distributorKey, duplicator, isLoser, loser, withLoss } from '../../engine/net/net.ts';
  import { Clock } from './clock.svelte.ts';
  import { describeDistributor, describeNet } from './describe.ts';
  import { beforeLanding, flightDuration, packetsInFlight } from './flight.ts';
  import { pointAt } from '../../engine/layout/geometry.ts';
  import LabelView from './LabelView.svelte';
  import { morphDuration, morphed } from './morph.ts';
  import NodeView from './NodeView.svelte';
  import { arrowPath, coordinates, filterPath, lineWidth, round, squareSide, toneStyle } from './notation.ts';
  import OutlineView from './OutlineView.svelte';
  import PlaceView from './PlaceView.svelte';
  import type { NetViewProps, NodeId } from './props.ts';
  import { sceneOf, type Scene } from './scene.ts';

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

  const [morphing, flying] = [new Clock(), new Clock()];
  let departure = $state.raw<Scene>();
  let arrival = $state.raw<Scene>();
  const scene = $derived(departure && arrival ? morphed(departure, arrival, morphing.time) : target);
  const frame = $derived(bounds ?? scene.bounds);

  $effect.pre(() => {
    const next = target;
    untrack(() => {
      const now = departure && arrival ? scene : arrival;
      [departure, arrival] = [morph ? now : undefined, next];
      if (departure) morphing.start(morphDuration);
    });
  });

  $effect.pre(() => {
    // Reading the marking makes the same move fly again when it is made twice in a row.
    void packets;
    if (move) flying.start(flightDuration);
    else flying.stop();
  });

  onDestroy(() => [morphing, flying].forEach((clock) => clock.stop()));

  const underWay = $derived(flying.time < 1 ? move : undefined);
  const resting = $derived(underWay && packets ? beforeLanding(packets, underWay, assignment) : packets);
  const firing = $derived(underWay?.kind !== 'output' && underWay?.distributor && distributorKey(underWay.distributor));

  function lacksLoser(name: string): boolean {
    const isGlobal = written.channels.some((channel) => channel.name === name && !channel.local);
    return isGlobal && !written.distributors.some((d) => d.source === name && isLoser(d));
  }

  function nodeProps(id: NodeId, label: string, press: (() => void) | undefined) {
    const pressable = press && (enabled?.has(id) ?? true);
    return {
      tone: tones?.get(id),
      shaped,
      dim: dim?.has(id),
      lit: lit?.has(id) || id === firing,
      inviting: pressable && enabled !== undefined,
      button: pressable ? { label: buttonLabel?.(id) ?? label, press } : undefined,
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
  {#each scene.computers as outline (outline.number)}<OutlineView {outline} />{/each}
  {#each scene.places as place (place.name)}
    {@const { name } = place}
    {@const losing = distributorKey(loser(name))}
    <NodeView
      node={nameless ? { ...place, label: undefined } : place}
      data-channel={name}
      data-local={place.local || undefined}
      data-mark={place.mark}
      data-packets={packets?.get(name)}
      {...nodeProps(name, `channel ${name}`, onchannel && (() => onchannel(name)))}
      onpointerenter={() => onhover?.(name)}
      onpointerleave={() => onhover?.(undefined)}
      onfocusin={() => onhover?.(name)}
      onfocusout={() => onhover?.(undefined)}
    >
      <PlaceView
        {place}
        packets={resting?.get(name) ?? 0}
        markTone={tones?.get(losing) ?? tones?.get(distributorKey(duplicator(name)))}
        assumed={place.mark === 'loser' && !place.local && !!assumed?.includes(name)}
      />
    </NodeView>
  {/each}
  {#each scene.squares as square (square.key)}
    {@const { key, distributor } = square}
    {@const memory = nameInFilter(distributor.filter, 'memory')}
    {@const spent = !!memory && !!resting && isSpent(resting, memory)}
    <NodeView
      node={square}
      data-distributor={key}
      data-spent={spent || undefined}
      {...nodeProps(key, describeDistributor(distributor), ondistributor && (() => ondistributor(distributor)))}
    >
      <rect class:spent x={-squareSide / 2} y={-squareSide / 2} width={squareSide} height={squareSide} />
      {#if distributor.filter}<path class={['filter', { spent }]} d={filterPath(distributor.filter)} />{/if}
    </NodeView>
  {/each}
  {#each scene.arcs as arc (arc.id)}
    {@const tone = tones?.get(arc.key)}
    <g
      class={['arc', { toned: tone !== undefined, lit: lit?.has(arc.key) || arc.key === firing }]}
      class:dim={dim?.has(arc.key) || dim?.has(arc.channel)}
      style={toneStyle(tone)}
      opacity={arc.opacity}
    >
      <path d={arrowPath(arc.curve)} />
      {#if arc.label}
        <g transform="translate({coordinates(pointAt(arc.curve, 0.5))})"><LabelView label={arc.label} /></g>
      {/if}
    </g>
  {/each}
  {#each underWay ? packetsInFlight(scene, underWay, assignment, flying.time, packets) : [] as packet, i (i)}
    <circle class="flying" cx={packet.x} cy={packet.y} r="4.5" opacity={packet.opacity} />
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

  .arc {
    stroke: currentColor;
    pointer-events: none;
  }

  .arc:is(.toned, .lit) {
    color: var(--tone, var(--accent));
    stroke-width: max(1.9px, var(--pixel) * 1.8px);
  }

  .arc.dim {
    opacity: 0.2;
  }

  rect {
    fill: var(--paper-raised);
    stroke-linejoin: miter;
  }

  .filter {
    fill: currentColor;
    stroke: none;
  }

  /* A spent memory shuts every square that names it. */
  rect.spent {
    fill: currentColor;
    transition: fill 0.3s 0.3s;
  }

  .filter.spent {
    fill: var(--paper-raised);
    transition: fill 0.3s 0.3s;
  }

  .flying {
    fill: var(--packet);
    pointer-events: none;
  }

  .stop {
    fill: currentColor;
    font: bold 18px var(--font-math-upright);
    text-anchor: middle;
  }
</style>
