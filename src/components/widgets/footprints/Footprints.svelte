<!-- The reader picks the inboxes that D fills, and M comes as close as it can. Footprints.astro gives it its props. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import type { NetViewProps } from '../../drawing/props.ts';
  import NetPair from '../../player/NetPair.svelte';
  import { giveawayTones, type DrawnPair } from '../../player/pair.ts';
  import Prompt from '../../player/Prompt.svelte';
  import type { Spread } from './patterns.ts';

  interface Props {
    pair: DrawnPair;
    inboxes: readonly string[];
    /** For each set of inboxes, under its sorted names. */
    spreads: Record<string, Sides<Spread>>;
    start: readonly string[];
    hint: string;
    matched: string;
    caught: string;
    won: string;
  }

  const { pair, inboxes, spreads, start, hint, matched, caught, won }: Props = $props();

  let pattern = $derived(start);
  /** The footprint that the reader has taken out of M. */
  let taken = $state<string>();
  let awake = $state(false);
  const spread = $derived(spreads[pattern.join()]);
  const footprints = $derived(spread.left.filled.filter((inbox) => !pattern.includes(inbox)));

  function pick(pressed: string) {
    pattern = inboxes.filter((inbox) => pattern.includes(inbox) !== (inbox === pressed));
    taken = undefined;
  }

  const buttons = $derived({
    left: {
      enabled: new Set(footprints),
      onchannel: (inbox: string) => (taken = inbox),
      buttonLabel: (inbox: string) => `Take out of ${inbox}`,
    },
    right: {
      enabled: new Set(inboxes),
      onchannel: pick,
      buttonLabel: (inbox: string) => (pattern.includes(inbox) ? `Leave ${inbox} empty` : `Deliver to ${inbox}`),
    },
  });

  const view = (side: Side): Partial<NetViewProps> => ({
    marking: new Map(spread[side].filled.filter((inbox) => inbox !== taken).map((inbox) => [inbox, 1])),
    lit: new Set(spread[side].route),
    flight: side === 'left' && taken ? { kind: 'output', channel: taken } : undefined,
    tones: giveawayTones(taken ? [taken] : side === 'left' ? footprints : []),
    ...(awake && buttons[side]),
  });

  onMount(() => void (awake = true));
</script>

<div class="footprints not-content" role="group" aria-label="Footprints" data-footprints={footprints.join()}>
  <div class="needs-script"><Prompt among={[hint]} text={hint} tone="task" /></div>
  <NetPair {pair} {view}>
    <Prompt
      among={[matched, caught, won]}
      text={taken ? won : footprints.length > 0 ? caught : matched}
      tone={taken ? 'success' : footprints.length > 0 ? 'giveaway' : undefined}
    />
  </NetPair>
</div>

<style>
  .footprints {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>
