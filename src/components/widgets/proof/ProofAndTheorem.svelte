<!-- What became of the proof, beside what became of the theorem, and what the two together mean. -->
<script lang="ts">
  import { counted } from '../../../engine/explanation/phrase.ts';
  import type { Status } from '../../verdict/status.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import Words from '../../drawing/Words.svelte';
  import { headlineOf, mendOf, type ReplayOutcome } from './replay.ts';
  import { commandOf } from '../../../engine/rewriting/reasons.ts';
  import { theoremWords } from './wording.ts';

  /** There is no outcome while the source cannot be read. */
  const { outcome, verdict }: { outcome: ReplayOutcome | undefined; verdict: Status } = $props();

  const broken = $derived(outcome?.kind === 'stuck' || outcome?.kind === 'astray' ? outcome : undefined);
  const mend = $derived(broken && verdict === 'equivalent' ? mendOf(broken) : undefined);

  const moral = $derived.by(() => {
    if (!outcome) return verdict === 'invalid' ? 'Mend the source, and the proof is replayed.' : '';
    if (outcome.kind === 'strong') return 'The lemmas are weak bisimilarities. They cannot prove a strong one.';
    if (outcome.kind === 'large') return 'The moves are replayed only on nets that are small enough to draw.';
    if (verdict === 'checking') return '';
    if (verdict === 'unknown') return `The checker found no answer${broken ? ', and a broken proof gives none' : ''}.`;
    if (verdict === 'different') return 'No other proof would do better: the claim is false.';
    if (!broken) return 'The moves and the checker agree.';
    return mend?.length === 0
      ? 'No move is needed: the two nets are the same.'
      : 'The claim is still true. It needs another proof.';
  });
</script>

<div class="results ui">
  <div role="status" aria-busy={verdict === 'checking'}>
    <p
      class={['result', { equivalent: outcome?.kind === 'proved', different: broken }]}
      data-proof={outcome?.kind ?? 'waiting'}
    >
      This proof <strong>{outcome ? headlineOf(outcome) : 'is waiting'}</strong>
    </p>
    <Verdict {verdict} look="box">
      The theorem <strong>{theoremWords[verdict]}</strong><span class="sr-only">({verdict})</span>
    </Verdict>
    <p class="moral">{moral}</p>
  </div>
  {#if mend?.length}
    <details>
      <summary>The same lemmas give one, in {counted(mend.length, 'move')}</summary>
      <ol>
        {#each mend as rewrite, index (index)}<li><Words text={commandOf(rewrite)} /></li>{/each}
      </ol>
    </details>
  {/if}
</div>

<style>
  .results {
    max-width: var(--measure);
    margin-inline: auto;
  }

  [role='status'] {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
    text-align: center;
  }

  .result {
    padding: var(--space-2);
    border-radius: var(--radius);
    background: var(--paper-sunken);
    color: var(--ink-soft);
  }

  strong {
    display: block;
    font-size: clamp(var(--text-sm), 3.8vw, 1.0625rem);
  }

  .equivalent {
    background: var(--equivalent-wash);
    color: var(--equivalent);
  }

  .different {
    background: var(--different-wash);
    color: var(--different);
  }

  .moral {
    grid-column: 1 / -1;
    min-height: 1lh;
  }

  summary {
    padding-block: var(--space-1);
    color: var(--accent);
    text-align: center;
    cursor: pointer;
  }

  ol {
    columns: 17rem;
    padding: 0;
    color: var(--ink-soft);
    line-height: 1.9;
  }

  li {
    margin-inline-start: 2em;
  }
</style>
