<!-- Why the verdict is what it is. -->
<script lang="ts">
  import type { ExplainPanelProps } from '../../state/panel.ts';
  import Difference from './Difference.svelte';
  import Equivalence from './Equivalence.svelte';
  import MemoryEquivalence from './MemoryEquivalence.svelte';
  import Undecided from './Undecided.svelte';

  const { claim, result, names, stage, progress, ontryharder, oncancel }: ExplainPanelProps = $props();

  // The workbench changes its props all at once. Deriving passes on only real changes.
  const ownClaim = $derived(claim);
  const ownResult = $derived(result);
</script>

<div class="explanation ui">
  {#if !ownResult}
    <p class="caption">Checking…</p>
  {:else if ownResult.verdict === 'unknown'}
    <Undecided result={ownResult} {names} {progress} {ontryharder} {oncancel} />
  {:else}
    {@const { certificate } = ownResult}
    {#if certificate.verdict === 'equivalent' && certificate.version === 2}
      <MemoryEquivalence claim={ownClaim} {certificate} cases={certificate.cases} />
    {:else}
      {@const Reasons = ownResult.verdict === 'equivalent' ? Equivalence : Difference}
      <Reasons claim={ownClaim} {certificate} {names} {stage} />
    {/if}
  {/if}
</div>

<style>
  .explanation {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }

  p {
    margin: 0;
  }
</style>
