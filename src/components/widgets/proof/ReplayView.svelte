<!-- The changed net with its change marked. Once `answered`, the paper's rewrites on it, with a cross on what stops them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
  import { computerLayout } from '../../../engine/layout/computers.ts';
  import { placeNewNodes } from '../../../engine/layout/fill.ts';
  import type { Net } from '../../../engine/net/net.ts';
  import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
  import { commandOf } from '../../../engine/rewriting/reasons.ts';
  import NetView from '../../drawing/NetView.svelte';
  import Words from '../../drawing/Words.svelte';
  import Additions from '../../prover/Additions.svelte';
  import { changing, culpritsOf, highlightOf } from '../../prover/highlight.ts';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import Transport from '../../ui/Transport.svelte';
  import { changedNodes, type Replayed } from './replay.ts';

  interface Props {
    outcome: Replayed;
    original: Net;
    rewrites: readonly Rewrite[];
    /** The change in words. */
    edit: Phrase;
    answered?: boolean;
    children?: Snippet;
  }

  const { outcome, original, rewrites, edit, answered, children }: Props = $props();

  /** Position 0 shows the change, and position k the net before rewrite k. */
  const stepping = $derived(new Stepping(outcome.nets.length, 0));
  const { position, atStart, atEnd, back, next } = $derived(stepping);
  const drawn = (net: Net) => ({ net, layout: placeNewNodes(net, computerLayout) });
  const net = $derived(outcome.nets[Math.max(0, position - 1)]);
  const rewrite = $derived(atStart ? undefined : rewrites.at(position - 1));
  const culprits = $derived(atEnd && outcome.kind === 'stuck' ? culpritsOf(outcome.obstacles) : undefined);
  const highlight = $derived(
    atStart
      ? { tones: new Map(changedNodes(original, net).map((id) => [id, changing])) }
      : rewrite && highlightOf(net, rewrite, 'before', culprits),
  );
  const caption = $derived.by(() => {
    if (!rewrite) return atStart ? edit : phrase`This is the net after all ${rewrites.length} rewrites.`;
    return phrase`Rewrite ${position}. ${commandOf(rewrite)}. ${culprits ? 'A cross marks what stops it.' : ''}`;
  });
</script>

<div class="replay">
  <div class="changed">
    <NetView {...drawn(net)} {...highlight} morph title="The changed net">
      {#snippet children(scene)}
        {#if atStart}<Additions now={net} next={drawn(original)} />{/if}
        {#each [...scene.places, ...scene.squares] as { x, y, radius, ...node }, index (index)}
          {@const id = 'name' in node ? node.name : node.key}
          {#if culprits?.has(id)}
            <g class="cross" transform="translate({x - radius} {y - radius - 3})" aria-hidden="true" data-culprit={id}>
              <circle r="7" /><path d="M-2.5-2.5l5 5m0-5l-5 5" />
            </g>
          {/if}
        {/each}
      {/snippet}
    </NetView>
  </div>
  <div class="words">
    <p class="sentence" aria-live="polite"><Words text={caption} /></p>
    {#if answered}
      <Transport of={{ atStart, atEnd, back, next }}>
        <button class="button" onclick={() => stepping.seek(atEnd ? 0 : stepping.last)}>
          {atEnd ? 'Show the change' : 'Show where the proof ends'}
        </button>
      </Transport>
    {/if}
    {@render children?.()}
  </div>
</div>

<style>
  .replay {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2) var(--space-6);
  }

  .changed {
    flex: 0 1 min(25rem, max(60svh, 17rem));
  }

  .changed > :global(svg) {
    width: 100%;
  }

  .changed :global(.net .dim) {
    opacity: 0.45;
  }

  .cross {
    fill: var(--different);
    stroke: var(--paper);
    stroke-width: 1.6;
  }

  .words {
    display: grid;
    flex: 1 1 19rem;
    align-content: center;
    gap: var(--space-3);
    max-width: 28rem;
  }

  .sentence {
    font: 1.0625rem / 1.4 var(--font-serif);
  }
</style>
