<!-- Pick a lemma, press where it fits, and so on until the nets are the same. Its parent draws the nets. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { counted, phrase } from '../../engine/explanation/phrase.ts';
  import type { Drawing } from '../../engine/layout/carry.ts';
  import { placeNewNodes } from '../../engine/layout/fill.ts';
  import type { Side, Sides } from '../../engine/net/claim.ts';
  import { distributorKey, type Distributor, type Net } from '../../engine/net/net.ts';
  import type { Hint } from '../../engine/rewriting/hint.ts';
  import { hasCoincidence, type Rewrite, type RewriteRule } from '../../engine/rewriting/lemma.ts';
  import { matchesOf } from '../../engine/rewriting/matches.ts';
  import { applyRewrite } from '../../engine/rewriting/rewrite.ts';
  import type { NodeId, Overlay } from '../drawing/props.ts';
  import Words from '../drawing/Words.svelte';
  import Transport from '../ui/Transport.svelte';
  import { inBackground } from '../workers/background/background.ts';
  import Additions from './Additions.svelte';
  import { conclusion, hintPhrase, invitation, labelOf, opening, whyNowhere } from './advice.ts';
  import { Attempt } from './attempt.svelte.ts';
  import { handleOf, highlightOf, showsAdditions } from './highlight.ts';
  import MatchList from './MatchList.svelte';
  import RewriteList from './RewriteList.svelte';
  import RulePicker from './RulePicker.svelte';

  interface Props {
    start: Sides<Drawing>;
    /** As they were stored. */
    rewrites: readonly unknown[];
    onchange: (rewrites: readonly unknown[]) => void;
    onoverlay: (overlay: Overlay) => void;
    /** In an exercise, the right net is a fixed goal, and the paper's method takes `par` rewrites. */
    exercise?: { readonly par: number };
    /** Pictures the chosen lemma. */
    card?: Snippet<[RewriteRule]>;
  }

  const { start, rewrites: given, onchange, onoverlay, exercise, card }: Props = $props();

  const attempt = new Attempt(
    untrack(() => start),
    () => given,
  );
  const { proof, line, drawings, isFinished } = $derived(attempt);
  const sides: Side[] = $derived(exercise ? ['left'] : ['left', 'right']);

  let picked = $state.raw<{ side: Side; rule?: RewriteRule }>({ side: 'left' });
  let pointedAt = $state<string | null>();
  /** A pressed node that several matches share. */
  let narrowed = $derived<NodeId | undefined>(void line);
  /** The first press for a hint gives the idea, and the second shows the rewrite. Each line starts afresh. */
  let asked = $derived(line && 0);
  /** The way that was found from a line. It is kept for as long as the reader follows it. */
  let found = $state.raw<{ from: Sides<Net>; hint?: Hint }>();
  let justMade = $state(false);
  let status: HTMLElement;

  const hint = $derived(found?.from === line ? found.hint : undefined);
  const hinted = $derived(asked > 1 && hint?.undo === 0 ? hint.rewrites.at(0)?.rewrite : undefined);
  const { side, rule } = $derived(hinted ? { side: hinted.side, rule: hinted } : picked);
  const net = $derived(line[side]);
  const { matches, complete } = $derived(
    rule && !hinted && !isFinished ? matchesOf(net, rule) : { matches: hinted ? [hinted] : [], complete: true },
  );
  const offered = $derived(matches.filter((match) => match === hinted || !hasCoincidence(match)));
  const previewed = $derived(matches.find((match) => labelOf(match) === pointedAt) ?? hinted);
  const at = (id: NodeId) => offered.filter((match) => handleOf(match) === id);

  const message = $derived.by(() => {
    if (isFinished) return conclusion(attempt.verdicts, exercise?.par);
    if (narrowed) return phrase`It fits there in ${counted(at(narrowed).length, 'way')}. Choose one below.`;
    if (asked) return found?.from === line ? hintPhrase(hint, asked > 1) : phrase`Looking for a way…`;
    if (!rule) return opening(sides.map((side) => line[side]));
    if (offered.length > 0) return invitation(offered.length, complete);
    return justMade ? phrase`That was its last match. Pick another lemma.` : whyNowhere(net, rule);
  });

  $effect(() => {
    const rewriting = {
      tones: previewed && highlightOf(net, previewed, 'before').tones,
      lit: new Set(narrowed ? [narrowed] : []),
      enabled: new Set(offered.map(handleOf)),
      onchannel: press,
      ondistributor: (distributor: Distributor) => press(distributorKey(distributor)),
      buttonLabel: (id: NodeId) => (at(id).length === 1 ? labelOf(at(id)[0]) : undefined),
      children: additions,
    };
    const on = (drawn: Side) => ({ ...drawings[drawn], morph: true, ...(drawn === side && rewriting) });
    onoverlay({ left: on('left'), right: on('right') });
  });

  function pick(next = { side, rule }) {
    [picked, asked, justMade, pointedAt, narrowed] = [next, 0, false, undefined, undefined];
  }

  function change(rewrites: readonly unknown[]) {
    pick();
    onchange(rewrites);
  }

  function make(match: Rewrite) {
    const [next, ...rest] = hint?.undo === 0 ? hint.rewrites : [];
    const follows = next?.rewrite.side === side && labelOf(next.rewrite) === labelOf(match);
    change([...proof.rewrites, { side, ...match }]);
    if (follows) found = { from: line, hint: { undo: 0, rewrites: rest } };
    justMade = true;
    // What was pressed is gone.
    status.focus({ preventScroll: true });
  }

  function press(id: NodeId) {
    if (at(id).length === 1) return make(at(id)[0]);
    narrowed = narrowed === id ? undefined : id;
    status.focus({ preventScroll: true });
  }

  const undo = (count: number) => change(proof.rewrites.slice(0, -count));

  async function help() {
    if (isFinished) return;
    if (asked && hint?.undo) return undo(hint.undo);
    narrowed = undefined;
    if (++asked > 1 || hint) return;
    const from = line;
    found = { from, hint: await inBackground('hintFor', proof.lines, sides).catch(() => undefined) };
  }

  const helpLabel = $derived(!asked || !hint || hinted ? 'Hint' : hint.undo > 0 ? 'Undo that far' : 'Show me');
  const finish = ({ rewrites }: Hint) => change([...proof.rewrites, ...rewrites.map(({ rewrite }) => rewrite)]);

  /** A ring in the drawing and a button in the list have the same label. */
  const point = ({ target }: Event) =>
    (pointedAt = target instanceof Element ? target.closest('[aria-label]')?.ariaLabel : undefined);
</script>

<svelte:document onpointerover={point} onfocusin={point} />

{#snippet additions()}
  {#if previewed && showsAdditions(previewed)}
    {@const next = applyRewrite(net, previewed)}
    <Additions now={net} next={{ net: next, layout: placeNewNodes(next, drawings[side].layout) }} />
  {/if}
{/snippet}

<div class="prover stack ui needs-script" class:telling={asked || isFinished} data-proved={attempt.isProved}>
  <Transport of={{ atStart: given.length === 0, undo: () => undo(1), reset: () => change([]) }}>
    <button class="button" aria-disabled={isFinished} onclick={help}>{helpLabel}</button>
    {#if hinted && !exercise}<button class="button quiet" onclick={() => finish(hint!)}>Do the rest</button>{/if}
  </Transport>
  <RulePicker {rule} {side} {sides} onpick={(side, rule) => pick({ side, rule })} />
  {#if proof.fault}
    <p class="notice error" role="alert">
      Rewrite {proof.lines.length} of {given.length} does not fit, so the proof stops before it.
      <Words text={proof.fault} />
    </p>
  {/if}
  <p bind:this={status} class={{ notice: asked || isFinished, success: attempt.isProved }} role="status" tabindex="-1">
    <Words text={message} />
  </p>
  <MatchList matches={narrowed ? at(narrowed) : matches} {hinted} onmake={make} />
  <RewriteList rewrites={proof.rewrites} verdicts={attempt.verdicts} withSides={!exercise} />
  {#if rule && !isFinished}{@render card?.(rule)}{/if}
</div>

<style>
  .prover {
    align-content: start;
  }

  p {
    outline: none;
  }

  /* The answer to Hint comes next to that button, ahead of the choice of lemmas. */
  .telling > :global(:is(.transport, [role='status'], .matches)) {
    order: -1;
  }

  .button {
    min-width: 6em;
  }
</style>
