<!-- The paper's moves on the reader's net, as far as they go, with a cross on what stops them. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { phrase } from '../../../engine/explanation/phrase.ts';
  import type { Net } from '../../../engine/net/net.ts';
  import NetView from '../../drawing/NetView.svelte';
  import Words from '../../drawing/Words.svelte';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import Transport from '../../ui/Transport.svelte';
  import Blame from './Blame.svelte';
  import { culpritsOf, highlightOf } from '../../prover/highlight.ts';
  import { drawingAfter, endingOf, rewritesOf, type ProofScript, type Replayed } from './replay.ts';
  import { commandOf } from '../../../engine/rewriting/reasons.ts';

  interface Props {
    outcome: Replayed;
    script: ProofScript;
    /** The paper's first net. */
    start: Net;
    /** Open on the first net, and not where the replay ends. */
    fromStart: boolean;
    children: Snippet;
  }

  const { outcome, script, start, fromStart, children }: Props = $props();

  const interval = 2000;

  const stepping = $derived.by(() => {
    const fresh = new Stepping(outcome.nets.length - 1, interval);
    if (!fromStart) untrack(() => fresh.seek(fresh.last));
    return fresh;
  });
  $effect(() => {
    const current = stepping;
    return () => current.pause();
  });

  const { position, atEnd } = $derived(stepping);
  const drawing = $derived(drawingAfter(position, outcome, script, start));
  const rewrite = $derived(rewritesOf(script).at(position));
  const culprits = $derived(atEnd && outcome.kind === 'stuck' ? culpritsOf(outcome.obstacles) : undefined);
  const isUntouched = $derived(fromStart && position === 0);
  const highlight = $derived(rewrite && !isUntouched ? highlightOf(drawing.net, rewrite, 'before', culprits) : {});
  const caption = $derived(atEnd ? endingOf(outcome, script) : phrase`Move ${position + 1}. ${commandOf(rewrite!)}.`);
</script>

<div class="replay" data-made={position}>
  <div class="stage">
    <NetView {...drawing} {...highlight} morph title="Your net">
      {#snippet children(scene)}{#if culprits}<Blame {scene} {culprits} />{/if}{/snippet}
    </NetView>
  </div>
  <div class="sentence" aria-live="polite"><Words text={caption} /></div>
  <div class="controls"><Transport of={stepping} /></div>
  <div class="results">{@render children()}</div>
</div>

<style>
  .replay {
    display: grid;
    grid-template: 'stage results' auto 'stage sentence' auto 'stage controls' 1fr / minmax(0, 1fr) 23rem;
    gap: var(--space-3) var(--space-6);
  }

  .stage {
    grid-area: stage;
    height: min(23rem, 76vw);
  }

  .stage > :global(svg) {
    width: 100%;
    height: 100%;
  }

  .stage :global(.net .dim) {
    opacity: 0.45;
  }

  .results {
    grid-area: results;
  }

  .sentence {
    grid-area: sentence;
    min-height: 3lh;
    font-size: 1.0625rem;
    line-height: 1.4;
  }

  .controls {
    grid-area: controls;
  }

  @media screen and (width < 52rem) {
    .replay {
      grid-template: 'results' 'stage' 'sentence' 'controls' / minmax(0, 1fr);
      gap: var(--space-1);
    }
  }
</style>
