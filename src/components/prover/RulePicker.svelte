<!-- The five lemmas, and the two ways to use the chosen one. -->
<script lang="ts">
  import { definitionOf, lemmas, type RewriteRule } from '../../engine/rewriting/lemma.ts';

  const { rule, onpick }: { rule?: RewriteRule; onpick: (rule: RewriteRule) => void } = $props();
</script>

<div class="picker">
  <div class="lemmas" role="group" aria-label="Lemma">
    {#each lemmas as lemma (lemma)}
      <button
        class="button"
        title={lemma}
        aria-pressed={rule?.lemma === lemma}
        onclick={() => onpick({ lemma, direction: 'forward' })}
      >
        {definitionOf(lemma).name}
      </button>
    {/each}
  </div>
  {#if rule && definitionOf(rule.lemma).verbs}
    {@const { lemma } = rule}
    <div class="segmented" role="group" aria-label="Direction">
      {#each ['forward', 'backward'] as const as direction (direction)}
        <button aria-pressed={rule.direction === direction} onclick={() => onpick({ lemma, direction })}>
          {definitionOf(lemma).verbs?.[direction]}
        </button>
      {/each}
    </div>
  {:else}
    <p class="caption">{rule ? 'This lemma reads the same both ways.' : ''}</p>
  {/if}
</div>

<style>
  .picker {
    display: grid;
    grid-template-rows: auto minmax(var(--control-height), auto);
    align-items: center;
    gap: var(--space-2);
  }

  .lemmas {
    display: flex;
    gap: var(--space-1);
  }

  button {
    flex: auto;
    padding-inline: 0.3em;
  }
</style>
