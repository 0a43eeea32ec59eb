<!-- One program on two nets. The reader makes the silent moves, and tries to make it hang. Program.astro gives it its props. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { channelOf, isInput } from '../../../engine/explanation/formula.ts';
  import { listed, phrase } from '../../../engine/explanation/phrase.ts';
  import { afterMoves, onSide, positionAfterScript, type SidedMove } from '../../../engine/game/position.ts';
  import { otherSide, sides, type Side } from '../../../engine/net/claim.ts';
  import type { Move } from '../../../engine/net/firing.ts';
  import Words from '../../drawing/Words.svelte';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import NetPair from '../../player/NetPair.svelte';
  import { readPair, type WrittenPair } from '../../player/pair.ts';
  import { Playback } from '../../player/playback.svelte.ts';
  import Prompt from '../../player/Prompt.svelte';
  import { enabledMoves } from '../../player/run.ts';
  import { touchProps } from '../../player/touch.ts';
  import Transport from '../../ui/Transport.svelte';
  import { Undoable } from '../../ui/undoable.svelte.ts';
  import { hangs, runLines, type Program, type ProgramWords } from './program.ts';

  interface Props {
    title: string;
    nets: WrittenPair;
    program: Program;
    /** The net on which the last line can hang. */
    risky: Side;
    words: ProgramWords;
  }

  const { title, nets, program, risky, words }: Props = $props();
  const pair = $derived(readPair(nets));

  const history = new Undoable<readonly SidedMove[]>([]);
  const playback = new Playback();
  let menu = $state<MoveMenu>();
  let root: HTMLElement;

  const shown = $derived(history.present.slice(0, history.present.length - playback.last + playback.position));
  const linesRun = (side: Side) => shown.filter((made) => made.side === side && made.move.kind !== 'fire').length;

  function statusOn(side: Side) {
    const line = program[linesRun(side)];
    if (!line) return 'finished';
    if (linesRun(side) === 0) return 'ready';
    return hangs(pair.claim[side], playback.markings[side], line) ? 'hangs' : 'waits';
  }

  const steered = $derived(
    statusOn(risky) === 'hangs' && linesRun(risky) === program.length - 1 ? otherSide(risky) : risky,
  );
  const outcome = $derived.by((): keyof ProgramWords => {
    const status = statusOn(steered);
    if (status === 'finished') return steered === risky ? 'finished' : 'end';
    if (status === 'waits') return steered === risky ? 'steer' : 'steerOther';
    return status === 'hangs' ? 'early' : 'start';
  });

  /** Makes the reader's moves on these sides, and then lets the program go on there. */
  function advance(on: readonly Side[], moves: readonly Move[]): void {
    const position = positionAfterScript(history.present);
    const script = on.flatMap((side) => {
      const marking = afterMoves(position, side, moves, [])[side];
      return onSide(side, [...moves, ...runLines(pair.claim[side], marking, program.slice(linesRun(side)))]);
    });
    history.record([...history.present, ...script]);
    playback.show(position, script);
  }

  function rewind(to: () => void): void {
    to();
    playback.load(positionAfterScript(history.present), [], []);
  }

  function view(side: Side) {
    const isOpen = menu && !playback.playing && side === steered && statusOn(side) === 'waits';
    const silent = isOpen ? enabledMoves(pair.claim[side], 'closed', playback.markings[side]) : [];
    const offer = (moves: readonly Move[]) => menu?.offer(moves, (move) => advance([side], [move]));
    return { ...playback.overlay[side], ...(isOpen && touchProps(silent, offer)) };
  }

  onDestroy(() => playback.pause());
</script>

{#snippet listing(side: Side)}
  {@const status = statusOn(side)}
  <ol class="ui" aria-label="The program on {pair.names[side]}" data-program={status}>
    {#each program as line, i (i)}
      {@const state = i < linesRun(side) ? 'done' : i === linesRun(side) && status !== 'ready' ? status : ''}
      <li class={state}>
        <span>
          <Words text={phrase`${isInput(line[0]) ? 'send' : 'receive'} at ${listed(line.map(channelOf), 'or')}`} />
        </span>
        <b>{state}</b>
      </li>
    {/each}
  </ol>
{/snippet}

<div bind:this={root} class="program stack not-content" role="group" aria-label={title} data-outcome={outcome}>
  <div class="needs-script">
    <Prompt among={Object.values(words)} text={words[outcome]} tone={outcome === 'end' ? 'success' : 'task'} />
  </div>
  <NetPair {pair} {view} under={listing} />
  <Transport of={{ atStart: history.atStart, undo: () => rewind(history.undo), reset: () => rewind(history.reset) }}>
    <button
      class="button primary"
      aria-disabled={!history.atStart}
      onclick={() => history.atStart && advance(sides, [])}
    >
      Run the program
    </button>
  </Transport>
  <MoveMenu bind:this={menu} busy={playback.playing} onstranded={() => root.querySelector('button')?.focus()} />
</div>

<style>
  .program {
    --justify: end;
  }

  ol {
    width: min(100%, 14rem);
    margin: 0 auto;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--paper-sunken);
    list-style: none;
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: var(--space-1);
    white-space: nowrap;
  }

  .done > b {
    color: var(--equivalent);
  }

  .waits > b {
    color: var(--unknown);
  }

  .hangs {
    color: var(--different);
  }
</style>
