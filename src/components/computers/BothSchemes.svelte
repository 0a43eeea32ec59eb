<!-- Direct broadcast beside relaying, each with its title and a line on how things stand. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { schemes, schemeTitles, type Scheme } from './delivery.ts';

  const { picture, status }: { picture: Snippet<[Scheme]>; status?: Snippet<[Scheme]> } = $props();
</script>

<div class="both ui">
  {#each schemes as scheme (scheme)}
    <div data-scheme={scheme}>
      <p class="title">{schemeTitles[scheme]}</p>
      {@render picture(scheme)}
      {#if status}<p role="status">{@render status(scheme)}</p>{/if}
    </div>
  {/each}
</div>

<style>
  .both {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: clamp(0.5rem, 4%, 2.5rem);
    width: 100%;
    max-width: 50rem;
    margin-inline: auto;
    text-align: center;
  }

  .title {
    margin-bottom: var(--space-3);
    font-size: var(--text-md);
    font-weight: 600;
  }

  [role='status'] {
    min-height: 3em;
    margin-top: var(--space-3);
    color: var(--ink-soft);
    text-wrap: balance;
  }
</style>
