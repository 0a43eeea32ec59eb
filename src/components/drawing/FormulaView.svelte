<script lang="ts">
  import { formulaText } from '../../engine/explanation/formula.ts';
  import { plainText, type Phrase } from '../../engine/explanation/phrase.ts';
  import type { Formula } from '../../engine/kernel/formula.ts';
  import type { Relation } from '../../engine/net/claim.ts';
  import Words from './Words.svelte';

  const { formula, relation }: { formula: Formula; relation: Relation } = $props();

  const text = $derived(formulaText(formula, relation));
  const isDouble = (part: Phrase[number]) => part === '⟨⟨' || part === '⟩⟩';
</script>

<span class="formula" data-formula={plainText(text)}>
  {#each text as part, index (index)}{#if isDouble(part)}<span class="double">{part}</span>{:else}<Words
        text={[part]}
      />{/if}{/each}
</span>

<style>
  .formula {
    font-family: var(--font-math-upright);
    overflow-wrap: anywhere;
  }

  /* The font has no double brackets, so two single ones are drawn close. */
  .double {
    margin-inline-end: 0.2em;
    letter-spacing: -0.2em;
  }
</style>
