<!-- The five lemmas, the two ways to use the chosen one, and the net to use it on. -->
<script lang="ts">
  import type { Side } from '../../engine/net/claim.ts';
  import { definitionOf, directions, lemmas, type RewriteRule } from '../../engine/rewriting/lemma.ts';

  interface Props {
    rule?: RewriteRule;
    side: Side;
    sides: readonly Side[];
    onpick: (side: Side, rule?: RewriteRule) => void;
  }

  const { rule, side, sides, onpick }: Props = $props();
</script>

<div class="lemmas" role="group" aria-label="Lemma">
  {#each lemmas as lemma (lemma)}
    {@const { name, gist } = definitionOf(lemma)}
    <button
      class="button"
      title={gist}
      aria-pressed={rule?.lemma === lemma}
      onclick={() => onpick(side, { lemma, direction: 'forward' })}
    >
      {name}
    </button>
  {/each}
</div>
<div class="toolbar">
  {#if sides.length > 1}
    <div class="segmented" role="group" aria-label="Side">
      {#each sides as choice (choice)}
        <button aria-pressed={side === choice} onclick={() => onpick(choice, rule)}>On the {choice}</button>
      {/each}
    </div>
  {/if}
  {#if rule}
    {@const { lemma } = rule}
    {@const { verbs, gist } = definitionOf(lemma)}
    {#if verbs}
      <div class="segmented" role="group" aria-label="Direction">
        {#each directions as direction (direction)}
          <button aria-pressed={rule.direction === direction} onclick={() => onpick(side, { lemma, direction })}>
            {verbs[direction]}
          </button>
        {/each}
      </div>
    {/if}
    <span class="caption">{gist}</span>
  {/if}
</div>

<style>
  .lemmas {
    display: flex;
    gap: var(--space-1);
  }

  .lemmas > button {
    flex: auto;
    padding-inline: 0.3em;
  }
</style>
