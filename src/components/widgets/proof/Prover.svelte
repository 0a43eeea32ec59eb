<!-- One exercise: pick a lemma, click a match, and so on until the net is the goal. -->
<script lang="ts">
  import { counted, phrase, plainText } from '../../../engine/explanation/phrase.ts';
  import { hintFor, type Hint } from '../../../engine/rewriting/hint.ts';
  import { bindingsOf, hasCoincidence, type Rewrite, type RewriteRule } from '../../../engine/rewriting/lemma.ts';
  import { matchesOf } from '../../../engine/rewriting/matches.ts';
  import { distributorKey } from '../../../engine/net/net.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { NodeId } from '../../drawing/props.ts';
  import { boundsOf } from '../../drawing/scene.ts';
  import Words from '../../drawing/Words.svelte';
  import Transport from '../../ui/Transport.svelte';
  import Additions from '../../prover/Additions.svelte';
  import { hintPhrase, invitation, praise, whyNowhere } from '../../prover/advice.ts';
  import type { Attempt } from './attempt.svelte.ts';
  import { handleOf, highlightOf, showsAdditions } from '../../prover/highlight.ts';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import LemmaCard from './LemmaCard.svelte';
  import MatchList from '../../prover/MatchList.svelte';
  import Reminders from './Reminders.svelte';
  import RulePicker from '../../prover/RulePicker.svelte';
  import { commandOf } from '../../../engine/rewriting/reasons.ts';

  const { attempt, pictures, onchange }: { attempt: Attempt; pictures: LemmaPictures; onchange: () => void } = $props();

  let rule = $state.raw<RewriteRule>();
  let pointedAt = $state.raw<Rewrite>();
  /** A clicked node that several matches share. */
  let narrowed = $state<NodeId>();
  let hint = $state.raw<Hint>();
  let revealed = $state(false);
  let justMade = $state(false);
  let status: HTMLElement;

  const { net, layout } = $derived(attempt.drawing);
  const { start, goal, par } = $derived(attempt.exercise);
  const bounds = $derived(boundsOf([start, attempt.drawing]));
  const { matches, complete } = $derived(
    rule && !attempt.proved ? matchesOf(net, rule) : { matches: [], complete: true },
  );
  const wanted = $derived(revealed && hint?.kind === 'rewrite' ? String(bindingsOf(hint.rewrite)) : undefined);
  const hinted = $derived(matches.find((match) => String(bindingsOf(match)) === wanted));
  const offered = $derived(hinted ? [hinted] : matches.filter((match) => !hasCoincidence(match)));
  const previewed = $derived(pointedAt ?? hinted);
  const at = (id: NodeId | undefined) => offered.filter((match) => handleOf(match) === id);

  const message = $derived.by(() => {
    if (attempt.proved) return praise(attempt.moves, par);
    if (narrowed) return phrase`It fits there in ${counted(at(narrowed).length, 'way')}. Choose one below.`;
    if (hint) return hintPhrase(hint, revealed);
    if (!rule) return phrase`Pick a lemma to see where it fits.`;
    if (offered.length > 0) return invitation(offered.length, complete);
    return justMade ? phrase`That was its last match. Pick another lemma.` : whyNowhere(net, rule);
  });

  function pick(next: RewriteRule | undefined) {
    rule = next;
    pointedAt = narrowed = hint = undefined;
    revealed = justMade = false;
  }

  function make(match: Rewrite) {
    attempt.make(match);
    onchange();
    pick(attempt.proved ? undefined : rule);
    justMade = true;
    // What was pressed is gone. From the message, Tab leads to the matches that are left.
    status.focus({ preventScroll: true });
  }

  function press(id: NodeId) {
    if (at(id).length === 1) return make(at(id)[0]);
    narrowed = narrowed === id ? undefined : id;
    status.focus({ preventScroll: true });
  }

  function undo(moves: number) {
    for (let i = 0; i < moves; i++) attempt.undo();
    onchange();
    pick(rule);
  }

  /** The first press gives the idea, and the second shows the move. */
  function help() {
    if (attempt.proved) return;
    const given = hint;
    if (given?.kind === 'undo') return undo(given.moves);
    if (given) pick({ lemma: given.rewrite.lemma, direction: given.rewrite.direction });
    [hint, revealed, narrowed] = [given ?? hintFor(attempt.nets, goal.net), given !== undefined, undefined];
  }

  function point({ target }: Event) {
    const node = target instanceof Element ? target.closest<SVGElement>('[role="button"]') : null;
    const here = at(node?.dataset.channel ?? node?.dataset.distributor);
    pointedAt = here.length === 1 ? here[0] : undefined;
  }

  const leave = () => (pointedAt = undefined);
  const labelOf = (id: NodeId) => (at(id).length === 1 ? plainText(commandOf(at(id)[0])) : undefined);
</script>

<div class="prover" data-proved={attempt.proved}>
  <div class="rules needs-script"><RulePicker {rule} onpick={pick} /></div>

  <div
    class="stage"
    role="presentation"
    onpointerover={point}
    onfocusin={point}
    onpointerleave={leave}
    onfocusout={leave}
  >
    <NetView
      {net}
      {layout}
      {bounds}
      tones={previewed && highlightOf(net, previewed, 'before').tones}
      lit={new Set(narrowed ? [narrowed] : [])}
      enabled={new Set(offered.map(handleOf))}
      onchannel={press}
      ondistributor={(distributor) => press(distributorKey(distributor))}
      buttonLabel={labelOf}
      morph
      title="Your net"
    >
      {#if previewed && showsAdditions(previewed)}<Additions now={net} next={attempt.after(previewed)} />{/if}
    </NetView>
  </div>

  <div class="actions needs-script">
    <Transport of={{ atStart: attempt.atStart, undo: () => undo(1), reset: () => undo(attempt.moves) }}>
      <button class="button" aria-disabled={attempt.proved} onclick={help}>
        {hint?.kind === 'undo' ? 'Undo that far' : hint && !revealed ? 'Show me' : 'Hint'}
      </button>
      <span class="count">{attempt.moves} {attempt.moves === 1 ? 'move' : 'moves'}</span>
    </Transport>
    <p
      bind:this={status}
      class={['ui', { notice: hint || attempt.proved, success: attempt.proved }]}
      role="status"
      tabindex="-1"
    >
      <Words text={message} />
    </p>
    <MatchList
      matches={hinted ? [hinted] : narrowed ? at(narrowed) : matches}
      {hinted}
      onmake={make}
      onpreview={(match) => (pointedAt = match)}
    />
  </div>

  <div class="aside">
    {#if rule}
      {@const targets = previewed && 'bs' in previewed.channels ? previewed.channels.bs.length : 2}
      {@const n = Math.min(targets, pictures[rule.lemma].length)}
      <LemmaCard picture={pictures[rule.lemma][n - 1]} {rule} {n} />
    {:else}
      <Reminders />
    {/if}
    <div class="goal">
      <span class="eyebrow">Goal</span>
      <NetView {...goal} title="The goal" />
    </div>
  </div>
</div>

<style>
  .prover {
    display: grid;
    grid-template:
      'stage rules' auto
      'stage aside' 1fr
      'actions aside' minmax(9rem, auto) / minmax(0, 1fr) 23rem;
    gap: var(--space-2) var(--space-6);
  }

  .rules {
    grid-area: rules;
  }

  .stage {
    grid-area: stage;
    height: 22rem;
  }

  .stage > :global(svg) {
    width: 100%;
    max-width: 36rem;
    height: 100%;
  }

  .actions {
    grid-area: actions;
    display: grid;
    align-content: start;
    gap: var(--space-2);
  }

  .count {
    margin-inline-start: auto;
    color: var(--ink-faint);
    font-variant-numeric: tabular-nums;
  }

  [role='status'] {
    outline: none;
  }

  .aside {
    grid-area: aside;
    display: grid;
    align-content: space-between;
    gap: var(--space-2);
  }

  .goal > :global(svg) {
    max-height: 9.5rem;
  }

  @media screen and (width < 52rem) {
    .prover {
      grid-template: 'rules' 'stage' 'actions' minmax(9rem, auto) 'aside' / minmax(0, 1fr);
    }

    .stage {
      height: min(26rem, 78vw);
    }
  }

  @media print {
    .prover {
      grid-template: 'stage aside' / minmax(0, 1fr) 17rem;
    }

    .stage {
      height: 18rem;
    }
  }
</style>
