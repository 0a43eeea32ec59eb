<!-- The reader attacks equivalent nets. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { netName, phrase } from '../../../../engine/explanation/phrase.ts';
  import { startDefence } from '../../../../engine/game/defence.ts';
  import {
    hasMemory,
    otherSide,
    playableNets,
    predicatesOf,
    sides,
    type Assignment,
    type Side,
  } from '../../../../engine/net/claim.ts';
  import type { Move } from '../../../../engine/net/firing.ts';
  import Words from '../../../drawing/Words.svelte';
  import MoveLists from '../../../player/MoveLists.svelte';
  import MoveMenu from '../../../player/MoveMenu.svelte';
  import PacketKind from '../../../player/PacketKind.svelte';
  import { enabledMoves } from '../../../player/run.ts';
  import { touchProps } from '../../../player/touch.ts';
  import { attack, type AttackingGame } from './attacking.ts';
  import { onSide, positionAfter, repeatedRound } from '../../../../engine/game/position.ts';
  import RoundLog from './RoundLog.svelte';
  import { playTurn, type TableProps } from './table.ts';
  import Turn from './Turn.svelte';
  import { deedText, repeatText } from '../../../game/wording.ts';
  import Transport from '../../../ui/Transport.svelte';
  import { Undoable } from '../../../ui/undoable.svelte.ts';

  const { claim, certificate, names, stage, playback }: TableProps = $props();

  const nets = $derived(playableNets(claim));
  const predicates = $derived(predicatesOf(claim));
  const newGame = (assignment: Assignment): AttackingGame => ({
    arena: { claim, assignment },
    rounds: [],
    defence: startDefence(claim, certificate, assignment),
  });

  const history = new Undoable(untrack(() => newGame(predicates)));
  let menu: MoveMenu;

  const game = $derived(history.present);
  const { assignment } = $derived(game.arena);
  const position = $derived(positionAfter(game.rounds));
  const round = $derived(game.rounds.at(-1));
  const repeated = $derived(repeatedRound(game.rounds));
  const movesOn = (side: Side) => enabledMoves(nets[side], claim.semantics, position[side]);

  function make(side: Side, move: Move): void {
    const [start, next] = [position, attack(game, side, move)];
    history.record(next);
    playTurn(playback, start, [{ side, move }, ...onSide(otherSide(side), next.rounds.at(-1)!.answer)], assignment);
  }

  function goBack(travel: () => void): void {
    travel();
    playback.load(position, [], assignment);
  }

  $effect(() => {
    const [left, right] = sides.map((side) => ({
      ...playback.overlay[side],
      ...(playback.playing ? {} : touchProps(movesOn(side), (moves) => menu.offer(moves, (move) => make(side, move)))),
    }));
    stage({ left, right });
  });
</script>

<Turn heading="Round {game.rounds.length + 1}: you attack" {playback} {assignment} {names}>
  {#if !round}
    <p>
      Make one move on either net: press something with a dotted ring, or pick a move below. The checker must show an
      observer the same on the other net{claim.relation === 'weak' ? ', and may add silent steps' : ', in one step'}.
      You win if it ever cannot.
      {#if hasMemory(claim)}All packets carry the same value.{/if}
    </p>
  {:else}
    <p>
      <Words text={phrase`On ${netName(names[round.attacked])}, you ${deedText(round.attack)}.`} />
      <Words text={phrase`On ${netName(names[otherSide(round.attacked)])}, the checker ${deedText(round.answer)}.`} />
      {#if repeated === undefined}
        That is a match. Attack again, on either net.
      {:else}
        <b>{repeatText(repeated)}</b> The checker could go round this loop for ever, and a game that never ends is a win for
        the defender. Try another attack.
      {/if}
    </p>
  {/if}
</Turn>
<Transport of={{ atStart: history.atStart, undo: () => goBack(history.undo), reset: () => goBack(history.reset) }}>
  <PacketKind {predicates} {assignment} onchange={(kind) => goBack(() => history.reset(newGame(kind)))} />
  {#if playback.playing}
    <button class="button quiet" onclick={() => playback.seek(Infinity)}>Skip ahead</button>
  {/if}
</Transport>
<MoveLists {names} {movesOn} onmove={make} />
<RoundLog rounds={game.rounds} {names} {assignment} />
<MoveMenu bind:this={menu} busy={playback.playing} />
