<!-- The reader attacks in either net, and the defender answers in the other. GuidedGame.astro gives it its props. -->
<script lang="ts">
  import { onDestroy, onMount } from 'svelte';
  import { channel, phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
  import { netsOf, otherSide, type Side } from '../../../engine/net/claim.ts';
  import { isEnabled, type Move } from '../../../engine/net/firing.ts';
  import Words from '../../drawing/Words.svelte';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import NetPair from '../../player/NetPair.svelte';
  import type { DrawnPair } from '../../player/pair.ts';
  import { Playback } from '../../player/playback.svelte.ts';
  import { afterMoves, onSide, startPosition, type Position } from '../../../engine/game/position.ts';
  import Prompt from '../../player/Prompt.svelte';
  import { enabledMoves, isWasted } from '../../player/run.ts';
  import { touchProps } from '../../player/touch.ts';
  import { sourceOf } from '../../player/wording.ts';
  import Transport from '../../ui/Transport.svelte';
  import { Undoable } from '../../ui/undoable.svelte.ts';
  import type { Opponent, Tactic } from '../../../engine/game/tactics.ts';
  import type { Guide } from './guide.ts';
  import Invariant from './Invariant.svelte';
  import { answerStory } from '../../game/story.ts';

  interface Props {
    title: string;
    pair: DrawnPair;
    tactic: Tactic;
    guide: Guide;
  }

  interface Standing {
    readonly rounds: number;
    readonly position: Position;
    readonly defender?: Opponent;
    readonly stuck?: boolean;
    /** How the defender met the last attack. */
    readonly story?: Phrase;
  }

  const { title, pair, tactic, guide }: Props = $props();

  /** After so many free moves, a reader who cannot win is told why. */
  const patience = 3;
  const { claim } = $derived(pair);
  const nets = $derived(netsOf(claim));
  const history = new Undoable<Standing>({ rounds: 0, position: startPosition });
  const playback = new Playback();
  let awake = $state(false);
  let loading = $state(false);
  let failed = $state(false);
  let menu: MoveMenu;
  let root: HTMLElement;

  const { rounds, position, defender, stuck, story } = $derived(history.present);
  const forced = $derived(guide.opening.at(rounds));
  /** The guide speaks of a round once its last move is on show. */
  const roundsShown = $derived(playback.atEnd ? rounds : rounds - 1);
  const ended = $derived(stuck || (tactic !== 'imitation' && roundsShown >= guide.opening.length + patience));

  function movesOn(side: Side): Move[] {
    if (stuck || loading || (forced && forced.side !== side)) return [];
    return forced
      ? [forced.move]
      : enabledMoves(nets[side], claim.semantics, position[side]).filter((move) => !isWasted(move));
  }

  const loadDefenders = () => import('../../../engine/game/tactics.ts').catch(() => undefined);

  async function attack(side: Side, move: Move) {
    loading = !defender;
    const first = defender ?? (await loadDefenders())?.defenderOf(claim, tactic);
    [loading, failed] = [false, !first];
    if (!first || !isEnabled(position[side], move)) return;
    const other = otherSide(side);
    const { moves = [], next } = first.answer(side, move) ?? {};
    playback.show(position, [{ side, move }, ...onSide(other, moves)]);
    history.record({
      rounds: rounds + 1,
      position: afterMoves(afterMoves(position, side, [move], []), other, moves, []),
      defender: next,
      stuck: !next,
      story: next
        ? phrase`The defender ${answerStory(moves, nets[other])}.`
        : phrase`The defender has nothing to match that at ${channel(sourceOf(move))}.`,
    });
  }

  function rewind(to: () => void) {
    to();
    playback.load(position, [], []);
  }

  const controls = $derived({
    atStart: history.atStart,
    undo: () => rewind(history.undo),
    reset: () => rewind(history.reset),
  });

  const touch = (side: Side) => touchProps(movesOn(side), (moves) => menu.offer(moves, (move) => attack(side, move)));
  const view = (side: Side) => ({ ...playback.overlay[side], ...(awake && touch(side)) });

  onMount(() => void (awake = true));
  onDestroy(() => playback.pause());
</script>

<div
  bind:this={root}
  class="game not-content"
  role="group"
  aria-label={title}
  onpointerenter={loadDefenders}
  data-rounds={rounds}
  data-ended={ended || undefined}
>
  <div class="needs-script">
    <Prompt
      among={[...guide.opening.map(({ say }) => say), guide.free, guide.end]}
      text={guide.opening[roundsShown]?.say ?? (ended ? guide.end : guide.free)}
      tone={ended ? (stuck ? 'success' : 'setback') : 'task'}
    />
  </div>
  <NetPair {pair} {view}>
    {#if tactic === 'theorem'}<Invariant {pair} markingOn={(side) => playback.overlay[side]!.marking!} />{/if}
    <div class="round needs-script" class:tall={pair.names.left === 'M'}>
      <Prompt among={[]} text={undefined}>
        {#if failed}The defender could not be loaded. Check your connection and reload the page.
        {:else if loading}The defender is on its way…
        {:else if story}<Words text={story} />{/if}
      </Prompt>
      <Transport of={controls} />
    </div>
  </NetPair>
  <MoveMenu
    bind:this={menu}
    busy={loading}
    onstranded={() => root.querySelector<HTMLElement>('[role=button], button')?.focus()}
  />
</div>

<style>
  .game {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }

  .round {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0 var(--space-3);
  }

  /* Room for the longest story, so that the page under it stays still. */
  .round > :global(.prompt) {
    flex: 1 1 18rem;
    min-height: 2lh;
  }

  .round.tall > :global(.prompt) {
    min-height: 3lh;
  }
</style>
