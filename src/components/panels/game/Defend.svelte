<!-- The reader defends different nets. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { packetKind } from '../../../engine/explanation/difference.ts';
  import { netName, netSubject, phrase } from '../../../engine/explanation/phrase.ts';
  import { differenceOf } from '../../../engine/findings.ts';
  import { otherSide, predicatesOf } from '../../../engine/net/claim.ts';
  import type { Move } from '../../../engine/net/firing.ts';
  import Name from '../../drawing/Name.svelte';
  import Words from '../../drawing/Words.svelte';
  import MoveList from '../../player/MoveList.svelte';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import { touchProps } from '../../player/touch.ts';
  import * as rules from './defending.ts';
  import { onSide, repeatedRound, startPosition, type Position, type SidedMove } from '../../player/position.ts';
  import RoundLog from './RoundLog.svelte';
  import { playTurn, type TableProps } from './table.ts';
  import Turn from './Turn.svelte';
  import { deedText, defeatText, repeatText, taskText } from '../../player/game-wording.ts';

  const { claim, certificate, names, stage, playback }: TableProps = $props();

  const { assignment, ...edge } = untrack(() => differenceOf(certificate));
  const opening = untrack(() => rules.challenge({ claim, assignment }, [], edge));
  const predicates = $derived(predicatesOf(claim));

  let history = $state.raw([opening]);
  let menu: MoveMenu;
  let controls: HTMLElement;

  const game = $derived(history.at(-1)!);
  const open = $derived(game.state === 'answering' ? game : undefined);
  const defended = $derived(otherSide(game.attacked));
  const moves = $derived(open ? rules.answeringMoves(open) : []);
  const matched = $derived(open !== undefined && rules.isMatched(open));
  const completion = $derived(open && rules.completion(open));
  const repeated = $derived(repeatedRound(game.rounds));

  const attackOf = (next: rules.DefendingGame) => onSide(next.attacked, next.state === 'outlasted' ? [] : next.attack);

  function advance(next: rules.DefendingGame, start: Position, script: readonly SidedMove[]): void {
    history = [...history, next];
    playTurn(playback, start, script, assignment);
  }

  /** Ends the answer with these moves. */
  function finish(last: readonly Move[]): void {
    if (!open) return;
    const next = rules.finishRound(rules.withAnswer(open, last));
    advance(next, open.position, [...onSide(defended, last), ...attackOf(next)]);
  }

  function make(move: Move): void {
    if (!open) return;
    if (claim.relation === 'strong') return finish([move]);
    playback.load(open.position, [{ side: defended, move }], assignment);
    playback.seek(1);
    history = [...history, rules.withAnswer(open, [move])];
  }

  function takeBack(): void {
    history = history.slice(0, Math.max(1, history.length - 1));
    playback.load(game.position, [], assignment);
  }

  function restart(): void {
    history = [];
    advance(opening, startPosition, attackOf(opening));
  }

  onMount(restart);

  $effect(() => {
    const { overlay, playing } = playback;
    const touch = playing || !open ? {} : touchProps(moves, (offered) => menu.offer(offered, make));
    stage({ ...overlay, [defended]: { ...overlay[defended], ...touch } });
  });
</script>

<p class="caption">
  The checker attacks and you defend: whatever it shows an observer on one net, you must show on the other.
  {claim.relation === 'weak' ? 'Both of you may add silent steps, and it' : 'It'} may change nets between rounds.
  {#if predicates.length > 0}Every packet in this game {packetKind(assignment, predicates)}.{/if}
</p>
<Turn heading={open && `Round ${game.rounds.length + 1}: you defend`} {playback} {assignment} {names}>
  {#if game.state === 'outlasted'}
    <p>
      <Words text={netSubject(names[game.attacked])} /> can now deliver as many packets at <Name name={game.channel} /> as
      the checker likes.
      <Words text={netSubject(names[defended])} /> has a limit. The checker would only have to ask for one packet more than
      that, so we spare you those rounds.
    </p>
  {:else}
    <p>
      {#if repeated !== undefined}<b>{repeatText(repeated)}</b> That is no escape: the checker’s plan has an end.{/if}
      <Words text={phrase`On ${netName(names[game.attacked])}, the checker ${deedText(game.attack)}.`} />
      {#if !open}
        <Words text={netSubject(names[defended])} />
        <Words text={defeatText(game.action, claim.relation)} />.
        {#if game.rounds.length > 0}Take back and answer differently if you like: the checker has a reply to each
          answer.{/if}
      {:else if !completion}
        Your moves have led into a dead end: <Words text={netName(names[defended])} /> now
        <Words text={defeatText(game.action, claim.relation)} />. Take one back.
      {:else if matched && game.action !== 'tau'}
        You have shown the same. {moves.length > 0 ? 'Add silent steps if you like, and' : 'Now'} end your turn.
      {:else}
        <Words text={taskText(game.action, claim.relation, names[defended])} />
      {/if}
    </p>
  {/if}
</Turn>
<div class="toolbar" bind:this={controls}>
  {#if claim.relation === 'weak'}
    <button class={['button', { primary: matched }]} aria-disabled={!matched} onclick={() => matched && finish([])}>
      End my turn
    </button>
  {/if}
  <button class="button" aria-disabled={!completion} onclick={() => completion && finish(completion)}>
    Answer for me
  </button>
  <button class="button quiet" aria-disabled={history.length < 2} onclick={takeBack}>Take back</button>
  <button class="button quiet" onclick={restart}>New game</button>
  {#if playback.playing}
    <button class="button quiet" onclick={() => playback.seek(Infinity)}>Skip ahead</button>
  {/if}
</div>
{#if open}<MoveList name={names[defended]} {moves} onmove={make} />{/if}
<RoundLog rounds={game.rounds} {names} {assignment} />
<MoveMenu
  bind:this={menu}
  busy={playback.playing}
  onstranded={() => controls.querySelector<HTMLElement>('[aria-disabled=false]')?.focus()}
/>

<style>
  .caption {
    margin: 0;
  }
</style>
