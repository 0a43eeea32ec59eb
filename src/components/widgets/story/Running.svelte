<!-- M with one packet. The reader presses a square, and then a wire's star. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { angleOf } from '../../../engine/layout/geometry.ts';
  import { squaresOf } from '../../../engine/layout/nodes.ts';
  import { fire, type Marking } from '../../../engine/net/firing.ts';
  import { distributorKey, duplicator, isLoser, loser, type Distributor, type Net } from '../../../engine/net/net.ts';
  import { middle, shift } from '../../computers/floorplan.ts';
  import Spot from '../../computers/Spot.svelte';
  import { coordinates } from '../../drawing/notation.ts';
  import PlaceView from '../../drawing/PlaceView.svelte';
  import Transport from '../../ui/Transport.svelte';
  import { Demonstration } from './demonstration.ts';
  import { packetLink } from './from-computers.ts';
  import { pictureOf } from './picture.ts';
  import PictureView from './PictureView.svelte';
  import { channelAt, links, receiverOf, squareAt } from './positions.ts';
  import Stage from './Stage.svelte';

  const { net, ondone }: { net: Net; ondone?: () => void } = $props();

  const start: Marking = new Map([[packetLink, 1]]);
  let marking = $state.raw(start);
  let last = $state.raw<Distributor>();

  const relays = $derived(squaresOf(net).filter(({ source }) => links.has(source)));
  const holders = $derived(net.distributors.filter(isLoser).map(({ source }) => source));

  function press(distributor: Distributor) {
    marking = fire(marking, { kind: 'fire', distributor });
    last = distributor;
    ondone?.();
  }

  /** One press shows one thing: a wire copies a lone packet, and otherwise a packet is lost. */
  const mishapOn = (channel: string) =>
    links.has(channel) && marking.get(channel) === 1 ? duplicator(channel) : loser(channel);

  function showMe() {
    reset();
    const relay = relays.find(({ source }) => source === packetLink)!;
    const onward = relay.targets.find((target) => links.has(target))!;
    shown.show([relay, duplicator(onward), loser(onward)].map((distributor) => () => press(distributor)));
  }

  const shown = new Demonstration();
  onDestroy(() => shown.pause());

  function reset() {
    shown.pause();
    [marking, last] = [start, undefined];
  }

  /** No arrow leaves a circle on the side away from the middle. */
  const outward = (channel: string) => angleOf(middle, channelAt(channel));

  function nameOf(channel: string): string {
    const wire = links.get(channel)?.wire;
    return wire ? `wire from ${wire.from} to ${wire.to}` : `inbox of computer ${channel.slice(1)}`;
  }

  function told({ source, targets }: Distributor): string {
    if (targets.length === 0) return `The ${nameOf(source)} lost a packet.`;
    if (targets[0] === source) return 'The wire copied the packet. Press again, and it loses one.';
    return `Computer ${receiverOf(last!)} put a copy in its inbox, and passed the packet on.`;
  }
</script>

<Stage>
  <PictureView picture={pictureOf(net)} label="The net M, with its packets" stars={!!last}>
    {#each [...marking] as [name, packets] (name)}
      {@const local = links.has(name)}
      {@const mark = local ? last && 'duploser' : 'loser'}
      <g transform="translate({coordinates(channelAt(name))})" data-channel={name} data-packets={packets}>
        <PlaceView place={{ local, mark, clearing: outward(name) }} {packets} assumed={false} />
      </g>
    {/each}
    {#key marking}
      {#if last && relays.includes(last)}
        {#each last.targets as target (target)}
          <circle
            class="flying"
            r="5"
            style:--from={shift(channelAt(last.source))}
            style:--via={shift(squareAt(last, net))}
            style:--to={shift(channelAt(target))}
          />
        {/each}
      {/if}
    {/key}
    {#each relays as relay (distributorKey(relay))}
      <Spot
        at={squareAt(relay, net)}
        reach={22}
        ring={last ? undefined : 15}
        label="The square after the {nameOf(relay.source)}"
        enabled={marking.has(relay.source)}
        onpress={() => (shown.pause(), press(relay))}
      />
    {/each}
    {#each holders as channel (channel)}
      <Spot
        at={channelAt(channel)}
        reach={24}
        ring={links.has(channel) ? 25 : undefined}
        label="Let the {nameOf(channel)} {isLoser(mishapOn(channel)) ? 'lose' : 'copy'} a packet"
        enabled={!!last && marking.has(channel)}
        onpress={() => (shown.pause(), press(mishapOn(channel)))}
      />
    {/each}
  </PictureView>
  {#snippet caption()}{last ? told(last) : 'The dot is a packet, on the wire from 0 to 1.'}{/snippet}
  {#snippet controls()}
    <Transport of={{ atStart: !last, reset }}>
      <button type="button" class="button" onclick={showMe}>Show me</button>
    </Transport>
  {/snippet}
</Stage>

<style>
  .flying {
    fill: var(--packet);
    stroke: none;
    opacity: 0;
  }

  @media (prefers-reduced-motion: no-preference) {
    .flying {
      animation: fly 0.7s ease-in-out;
    }
  }

  @keyframes fly {
    from {
      transform: var(--from);
      opacity: 1;
    }

    45% {
      transform: var(--via);
    }

    to {
      transform: var(--to);
      opacity: 1;
    }
  }
</style>
