<!-- The reader defends different nets. -->
<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { packetKind } from '../../../../engine/explanation/difference.ts';
  import { netName, netSubject, phrase } from '../../../../engine/explanation/phrase.ts';
  import { hasMemory, otherSide, predicatesOf } from '../../../../engine/net/claim.ts';
  import type { Move } from '../../../../engine/net/firing.ts';
  import Name from '../../../drawing/Name.svelte';
  import Words from '../../../drawing/Words.svelte';
  import MoveList from '../../../player/MoveList.svelte';
  import MoveMenu from '../../../player/MoveMenu.svelte';
  import { Playback } from '../../../player/playback.svelte.ts';
  import { touchProps } from '../../../player/touch.ts';
  import * as rules from '../../../../engine/game/defending.ts';
  import { onSide, repeatedRound, startPosition } from '../../../../engine/game/position.ts';
  import RoundLog from './RoundLog.svelte';
  import type { PanelProps } from '../../state/panel.ts';
  import Turn from './Turn.svelte';
  import { deedText, defeatText, repeatText, taskText } from '../../../game/wording.ts';
  import Transport from '../../../ui/Transport.svelte';
  import { Undoable } from '../../../ui/undoable.svelte.ts';
  import { inBackground } from '../../../workers/background/background.ts';

  const { claim, opening, names, onoverlay }: Omit<PanelProps, 'result'> & { opening: rules.DefendingGame } = $props();

  const { assignment } = $derived(opening.arena);
  const predicates = $derived(predicatesOf(claim));

  const history = new Undoable(untrack(() => opening));
  const playback = new Playback();
  let thinking = $state(false);
  let failed = $state(false);
  /** The latest answer that was found to lead nowhere. */
  let deadEnd = $state.raw<rules.Challenged>();
  let menu: MoveMenu;
  let controls: HTMLElement;

  const game = $derived(history.present);
  const open = $derived(game.state === 'answering' ? game : undefined);
  const defended = $derived(otherSide(game.attacked));
  const moves = $derived(open ? rules.answeringMoves(open) : []);
  const matched = $derived(open !== undefined && rules.isMatched(open));
  const completion = $derived(open && inBackground('completion', open));
  const repeated = $derived(repeatedRound(game.rounds));

  const attackOf = (next: rules.DefendingGame) => onSide(next.attacked, next.state === 'outlasted' ? [] : next.attack);

  /** Ends the answer with these moves, unless there are none to end it with. */
  async function finish(ending: Move[] | Promise<Move[] | undefined> | undefined): Promise<void> {
    const asked = open;
    if (!asked || thinking) return;
    [thinking, failed] = [true, false];
    try {
      const last = await ending;
      const next = last && (await inBackground('finishRound', rules.withAnswer(asked, last)));
      if (!next || asked !== open) return;
      playback.show(asked.position, [...onSide(defended, last), ...attackOf(next)], assignment);
      history.record(next);
    } catch {
      failed = true;
    } finally {
      thinking = false;
    }
  }

  function make(move: Move): void {
    if (!open) return;
    if (claim.relation === 'strong') return void finish([move]);
    playback.load(open.position, [{ side: defended, move }], assignment);
    playback.seek(1);
    history.record(rules.withAnswer(open, [move]));
  }

  function undo(): void {
    history.undo();
    playback.load(game.position, [], assignment);
  }

  function reset(): void {
    history.reset();
    playback.show(startPosition, attackOf(opening), assignment);
  }

  onMount(reset);
  onDestroy(() => playback.pause());

  $effect(() => {
    const asked = open;
    completion?.then(
      (last) => last || (deadEnd = asked),
      () => (failed = true),
    );
  });

  $effect(() => {
    const { overlay, playing } = playback;
    const touch = playing || thinking || !open ? {} : touchProps(moves, (offered) => menu.offer(offered, make));
    onoverlay({ ...overlay, [defended]: { ...overlay[defended], ...touch } });
  });
</script>

<p class="caption">
  The checker attacks and you defend: whatever it shows an observer on one net, you must show on the other.
  {claim.relation === 'weak' ? 'Both of you may add silent steps, and it' : 'It'} may change nets between rounds.
  {#if predicates.length > 0}Every packet in this game {packetKind(assignment, predicates)}.{/if}
  {#if hasMemory(claim)}All packets carry the same value.{/if}
</p>
<Turn
  heading={open && `Round ${game.rounds.length + 1}: you defend`}
  {playback}
  {thinking}
  {failed}
  {assignment}
  {names}
>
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
        {#if game.rounds.length > 0}Undo and answer differently if you like: the checker has a reply to each answer.{/if}
      {:else if deadEnd === open}
        Your moves have led into a dead end: <Words text={netName(names[defended])} /> now
        <Words text={defeatText(game.action, claim.relation)} />. Undo one.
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
  <button class="button" aria-disabled={!open || deadEnd === open} onclick={() => finish(completion)}>
    Answer for me
  </button>
  <Transport of={{ atStart: history.atStart, undo, reset }} />
  {#if playback.playing}
    <button class="button quiet" onclick={() => playback.seek(Infinity)}>Skip ahead</button>
  {/if}
</div>
{#if open}<MoveList name={names[defended]} {moves} onmove={make} />{/if}
<RoundLog rounds={game.rounds} {names} {assignment} />
<MoveMenu
  bind:this={menu}
  busy={thinking || playback.playing}
  onstranded={() => controls.querySelector<HTMLElement>('[aria-disabled=false]')?.focus()}
/>
