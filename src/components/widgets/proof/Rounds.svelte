<!-- The two nets of a lemma, and under each a button that attacks there. Rounds.astro gives it its props. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { otherSide, sides, type Sides } from '../../../engine/net/claim.ts';
  import type { Drawing } from '../../../engine/layout/carry.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { Playback } from '../../player/playback.svelte.ts';
  import type { LemmaRound } from './lemma-round.ts';

  const { drawings, rounds }: { drawings: Sides<Drawing>; rounds: readonly LemmaRound[] } = $props();

  /** In milliseconds: the pause before the attack, and between two firings. */
  const [lead, beat] = [450, 1100];

  const playback = new Playback();
  let chosen = $state.raw<LemmaRound>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  untrack(() => playback.load(rounds[0].start, [], []));

  function play(round: LemmaRound) {
    const { side, start, attack, answer } = (chosen = round);
    playback.load(start, [{ side, move: attack }, ...answer.map((move) => ({ side: otherSide(side), move }))], []);
    clearTimeout(timer);
    timer = setTimeout(() => playback.play(beat), lead);
  }

  const over = $derived(playback.position > 0 && !playback.playing);

  onDestroy(() => {
    clearTimeout(timer);
    playback.pause();
  });
</script>

<div class="rounds not-content panel ui">
  {#each sides as side (side)}
    <div class="net" data-side={side}>
      <NetView {...drawings[side]} {...playback.overlay[side]} title="The {side} net" />
    </div>
  {/each}
  {#each rounds as round (round.side)}
    <div class="round" class:chosen={round === chosen}>
      <button class="button needs-script" onclick={() => play(round)}>Attack on the {round.side}</button>
      <p class:now={round === chosen && playback.position === 1 && !over}><b>The attacker</b> {round.words[0]}.</p>
      <p class:now={round === chosen && playback.position > 1 && !over}><b>The defender</b> {round.words[1]}.</p>
      <p class="outcome needs-script" role="status">{round === chosen && over ? '✓ They match again' : ''}</p>
    </div>
  {/each}
</div>

<style>
  .rounds {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) clamp(var(--space-2), 3vw, var(--space-5));
    padding: clamp(var(--space-2), 2vw, var(--space-4));
    padding-bottom: var(--space-2);
  }

  .net {
    align-self: center;
  }

  .round {
    display: flex;
    flex-direction: column;
    color: var(--ink-soft);
  }

  button {
    align-self: center;
    margin-bottom: var(--space-2);
  }

  .chosen button {
    border-color: var(--accent);
  }

  p {
    padding: 0.1em 0.4em;
    border-radius: var(--radius);
  }

  b {
    font-weight: 600;
  }

  .now {
    background: var(--accent-wash);
    color: var(--ink);
  }

  .outcome {
    min-height: 1.75em;
    color: var(--equivalent);
    font-size: var(--text-xs);
    font-weight: 600;
  }
</style>
