<!-- M with one packet. The reader fires a square, and then a link's star. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { squaresOf } from '../../../engine/layout/nodes.ts';
  import { fire, type Marking, type Move } from '../../../engine/net/firing.ts';
  import { distributorKey, duplicator, isDuplicator, isLoser, localsOf, loser } from '../../../engine/net/net.ts';
  import type { Distributor } from '../../../engine/net/net.ts';
  import type { Cue, StoryContent } from './content.ts';
  import { Demonstration } from './demonstration.ts';
  import { withoutStars } from './nets.ts';
  import Stage from './Stage.svelte';
  import StoryNet from './StoryNet.svelte';

  const { content, oncue }: { content: StoryContent; oncue: (cue?: Cue) => void } = $props();
  const { start: net, captions } = $derived(content);

  const start: Marking = new Map([['l01', 1]]);
  let marking = $state.raw(start);
  let last = $state.raw<Move & { kind: 'fire' }>();

  const relays = $derived(squaresOf(net).filter(({ source }) => marking.has(source)));
  const links = $derived(last ? localsOf(net).filter((link) => marking.has(link)) : []);

  const shown = new Demonstration();
  onDestroy(() => shown.pause());
  $effect(() => oncue(last && 'done'));

  function make(distributor: Distributor) {
    last = { kind: 'fire', distributor };
    marking = fire(marking, last);
  }

  /** One press shows one thing: a link copies a lone packet, and otherwise it loses one. */
  const mishapOn = (link: string) => (marking.get(link) === 1 ? duplicator(link) : loser(link));

  function reset() {
    shown.pause();
    [marking, last] = [start, undefined];
  }

  function showMe() {
    reset();
    shown.show([relays[0], duplicator('l13'), loser('l13')].map((distributor) => () => make(distributor)));
  }

  const nameOf = ([, from, to]: string) => `the link from ${from} to ${to}`;
  const buttonLabel = (id: string) =>
    links.includes(id)
      ? `Let ${nameOf(id)} ${isLoser(mishapOn(id)) ? 'lose' : 'copy'} a packet`
      : `Fire the square after ${nameOf(id)}`;

  const told = (made: Distributor) => captions[isLoser(made) ? 'lost' : isDuplicator(made) ? 'copied' : 'fired'];
</script>

<Stage onreset={last && reset} action={{ label: 'Show me', press: showMe }}>
  <StoryNet
    net={last ? net : withoutStars(net)}
    title="The net M, with its packets"
    {marking}
    flight={last}
    enabled={new Set([...relays.map(distributorKey), ...links])}
    ondistributor={(relay) => (shown.pause(), make(relay))}
    onchannel={(link) => (shown.pause(), make(mishapOn(link)))}
    {buttonLabel}
  />
  {#snippet caption()}{last ? told(last.distributor) : captions.packet}{/snippet}
</Stage>
