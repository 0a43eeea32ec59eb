<!-- Two pictures of the computers, each with its title and a line on how things stand. -->
<script lang="ts" generics="Key extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    titles: Record<Key, string>;
    picture: Snippet<[Key]>;
    status?: Snippet<[Key]>;
  }

  const { titles, picture, status }: Props = $props();
</script>

<div class="both ui">
  {#each Object.keys(titles) as Key[] as key (key)}
    <div data-picture={key}>
      <p class="title">{titles[key]}</p>
      {@render picture(key)}
      {#if status}<p role="status">{@render status(key)}</p>{/if}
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
