<!-- M and D after one delivery, with a switch on each for lossy inboxes. LossSwitches.astro gives it its props. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { sides, type Side } from '../../../engine/net/claim.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import Name from '../../drawing/Name.svelte';
  import NetPair from '../../player/NetPair.svelte';
  import { giveawayTones, type DrawnPair } from '../../player/pair.ts';
  import { Playback } from '../../player/playback.svelte.ts';
  import type { Position } from '../../../engine/game/position.ts';
  import Prompt from '../../player/Prompt.svelte';
  import type { LossSetting } from './setting.ts';

  interface Props {
    pair: DrawnPair;
    inboxes: readonly string[];
    start: Position;
    /** One for each choice of lossy sides, first for none. */
    settings: readonly LossSetting[];
  }

  const { pair, inboxes, start, settings }: Props = $props();

  const playback = new Playback();
  let setting = $derived(settings[0]);

  function turn(turned: Side, on: boolean) {
    const lossy = sides.filter((side) => (side === turned ? on : setting.lossy.includes(side)));
    setting = settings.find((other) => other.lossy.join() === lossy.join())!;
    playback.show(start, setting.losses);
  }

  const view = (side: Side) => ({
    lossy: setting.lossy.includes(side) ? inboxes : [],
    tones: giveawayTones(playback.atEnd ? setting.giveaways[side] : []),
    ...playback.overlay[side],
  });

  untrack(() => playback.load(start, [], []));
  onDestroy(() => playback.pause());
</script>

<div class="switches not-content" role="group" aria-label="Lossy inboxes">
  <div class="toolbar needs-script">
    {#each sides as side (side)}
      <label class="choice">
        <input
          type="checkbox"
          role="switch"
          bind:checked={() => setting.lossy.includes(side), (on) => turn(side, on)}
        />
        <span>Lossy inboxes in <Name name={pair.names[side]} /></span>
      </label>
    {/each}
  </div>
  <NetPair {pair} {view}>
    <div class="toolbar">
      <Verdict verdict={setting.verdict} />
      <a class="print:hidden" href={setting.href}>Open in the playground</a>
    </div>
    <Prompt
      among={settings.map(({ say }) => say)}
      text={setting.say}
      tone={setting.verdict === 'equivalent' ? 'success' : 'giveaway'}
    />
  </NetPair>
</div>

<style>
  .switches {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }

  .switches > .toolbar {
    justify-content: space-around;
  }

  .choice {
    color: var(--accent);
    font-weight: 500;
  }

  @media (width >= 44rem) {
    .choice {
      font-size: var(--text-md);
    }
  }
</style>
