<!-- The reader picks the inboxes that D fills, and M comes as close as it can. Footprints.astro gives it its props. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Claim, Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { giveawayTones, networkNames } from '../../player/networks.ts';
  import NetPair from '../../player/NetPair.svelte';
  import Prompt from '../../player/Prompt.svelte';
  import type { Spread } from './patterns.ts';

  interface Props {
    claim: Claim;
    layouts: Sides<Layout>;
    inboxes: readonly string[];
    /** For each set of inboxes, under its sorted names. */
    spreads: Record<string, Sides<Spread>>;
    start: readonly string[];
    hint: string;
    matched: string;
    caught: string;
  }

  const { claim, layouts, inboxes, spreads, start, hint, matched, caught }: Props = $props();

  let pattern = $derived(start);
  let awake = $state(false);
  const spread = $derived(spreads[pattern.join()]);
  const footprints = $derived(spread.left.filled.filter((inbox) => !pattern.includes(inbox)));

  const picking = $derived({
    enabled: new Set(inboxes),
    onchannel: (pressed: string) => (pattern = inboxes.filter((inbox) => pattern.includes(inbox) !== (inbox === pressed))),
    buttonLabel: (inbox: string) => (pattern.includes(inbox) ? `Leave ${inbox} empty` : `Deliver to ${inbox}`),
  });

  onMount(() => void (awake = true));
</script>

<div class="footprints not-content" role="group" aria-label="Footprints" data-footprints={footprints.join()}>
  <div class="needs-script"><Prompt among={[hint]} text={hint} tone="task" /></div>
  <NetPair names={networkNames} tall>
    {#snippet drawing(side)}
      <NetView
        net={claim[side]}
        layout={layouts[side]}
        title="The net {networkNames[side]}"
        marking={new Map(spread[side].filled.map((inbox) => [inbox, 1]))}
        lit={new Set(spread[side].route)}
        tones={giveawayTones(side === 'left' ? footprints : [])}
        {...awake && side === 'right' ? picking : {}}
      />
    {/snippet}
    <Prompt
      among={[matched, caught]}
      text={footprints.length > 0 ? caught : matched}
      tone={footprints.length > 0 ? 'giveaway' : undefined}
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
