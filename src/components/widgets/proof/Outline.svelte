<!-- The five steps, with those that are complete ticked off. -->
<script lang="ts">
  import { steps } from '../../../content/data/paper-proof.ts';

  const { done }: { done: number } = $props();
</script>

<ol class="ui" aria-label="The five steps">
  {#each steps as { id, title, aim }, index (id)}
    <li aria-current={index === done ? 'step' : undefined}>
      {#if index < done}
        <span class="mark done" role="img" aria-label="Done:">✓</span>
      {:else}
        <span class="mark" aria-hidden="true">{index + 1}</span>
      {/if}
      <span><b>{title}</b> <span class="aim">{aim}</span></span>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    gap: var(--space-4);
    margin: 0;
    padding: 0;
    color: var(--ink-faint);
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }

  b {
    display: block;
    color: var(--ink-soft);
    font-weight: 600;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.75rem;
    height: 1.75rem;
    border: 1px solid var(--rule-strong);
    border-radius: 50%;
  }

  .done {
    border-color: transparent;
    background: var(--accent-wash);
    color: var(--accent);
  }

  [aria-current] :is(b, .mark) {
    border-color: var(--accent);
    color: var(--accent);
  }

  @media (width < 52rem) {
    ol {
      gap: var(--space-1);
      line-height: 1.35;
    }
  }
</style>
