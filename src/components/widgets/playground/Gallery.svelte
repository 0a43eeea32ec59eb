<script lang="ts">
  import type { Shelf } from './shelf.ts';

  const { shelves, onpick }: { shelves: readonly Shelf[]; onpick: (fragment: string) => void } = $props();
</script>

<div class="gallery panel ui">
  {#each shelves as { title, examples } (title)}
    <div role="group" aria-label={title}>
      <span class="eyebrow" aria-hidden="true">{title}</span>
      {#each examples as example (example.title)}
        <button type="button" class="button quiet" onclick={() => onpick(example.fragment)}>{example.title}</button>
      {/each}
    </div>
  {/each}
</div>

<style>
  .gallery {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr));
    gap: var(--space-4);
  }

  [role='group'] {
    display: flex;
    flex-direction: column;
  }

  .eyebrow {
    padding: 0 0.95em var(--space-1);
  }

  .button {
    justify-content: start;
    color: var(--ink);
    font-weight: 400;
    text-align: start;
  }
</style>
