<!-- One button starts and cancels a longer check, so the focus stays on it. -->
<script lang="ts">
  import { mostOperations } from '../workers/checking/protocol.ts';
  import type { Judge } from './judge.svelte.ts';

  const { judge }: { judge: Judge } = $props();

  const { result, progress } = $derived(judge);
</script>

{#if result?.verdict === 'unknown' && result.operations >= mostOperations}
  <p>
    That is the most that a browser can safely spend. The command line takes any budget, with <code>--budget</code>.
  </p>
{:else}
  <div class="toolbar">
    <button class={['button', { primary: !progress }]} onclick={progress ? judge.cancel : judge.tryHarder}>
      {progress ? 'Cancel' : 'Try harder'}
    </button>
    {#if progress}
      <progress aria-label="Budget spent" value={progress.spent} max={progress.budget}></progress>
      <span class="caption">
        {Math.min(100, Math.floor((100 * progress.spent) / progress.budget))}% of {progress.budget.toLocaleString('en')} operations
      </span>
    {/if}
  </div>
{/if}

<style>
  p {
    font-size: var(--text-md);
  }

  progress {
    accent-color: var(--accent);
  }

  span {
    font-variant-numeric: tabular-nums;
  }
</style>
