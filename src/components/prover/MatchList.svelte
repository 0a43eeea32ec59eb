<!-- Matches as buttons. Those in which two variables are one channel are seldom wanted, and wait in a fold. -->
<script lang="ts">
  import { hasCoincidence, type Rewrite } from '../../engine/rewriting/lemma.ts';
  import Words from '../drawing/Words.svelte';
  import { commandOf } from '../../engine/rewriting/reasons.ts';
  import { labelOf } from './advice.ts';

  interface Props {
    matches: readonly Rewrite[];
    /** The match that a hint points to. */
    hinted?: Rewrite;
    onmake: (match: Rewrite) => void;
  }

  const { matches, hinted, onmake }: Props = $props();

  const folded = $derived(matches.filter((match) => hasCoincidence(match) && match !== hinted));
  const open = $derived(matches.filter((match) => !folded.includes(match)));
</script>

{#snippet buttons(rewrites: readonly Rewrite[])}
  <div class="toolbar">
    {#each rewrites as match (match)}
      <button
        aria-label={labelOf(match)}
        class={['button', { primary: match === hinted }]}
        onclick={() => onmake(match)}
      >
        <span><Words text={commandOf(match)} /></span>
      </button>
    {/each}
  </div>
{/snippet}

<div class="matches ui" role="group" aria-label="Matches">
  {@render buttons(open)}
  {#if folded.length > 0}
    <details>
      <summary>Other places, seldom useful ({folded.length})</summary>
      {@render buttons(folded)}
    </details>
  {/if}
</div>

<style>
  .matches {
    max-height: 8.5rem;
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
  }

  button {
    font-weight: 400;
  }

  summary {
    padding-block: var(--space-2);
    color: var(--ink-faint);
    font-size: var(--text-xs);
  }
</style>
