<!-- One-click changes to a figure, of which at most one is in force. Pressing that one again returns to the original. -->
<script lang="ts" generics="Choice">
  import type { Snippet } from 'svelte';

  interface Props {
    variants: readonly Choice[];
    chosen: Choice | undefined;
    /** Undefined stands for the original. */
    onpick: (variant: Choice | undefined) => void;
    label: Snippet<[Choice]>;
    /** Shown before the buttons. */
    title?: string;
    /** A button for the original. It is not `pressed` while the reader's own edit is on show. */
    original?: { label: string; pressed: boolean };
  }

  const { variants, chosen, onpick, label, title, original }: Props = $props();
</script>

{#if variants.length > 0}
  <div class="variants toolbar needs-script" role="group" aria-label={title ?? 'Variants'}>
    {#if title}<span class="title" aria-hidden="true">{title}</span>{/if}
    {#if original}
      <button type="button" class="button" aria-pressed={original.pressed} onclick={() => onpick(undefined)}>
        {original.label}
      </button>
    {/if}
    {#each variants as variant, index (index)}
      {@const pressed = variant === chosen}
      <button type="button" class="button" aria-pressed={pressed} onclick={() => onpick(pressed ? undefined : variant)}>
        <span>{@render label(variant)}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .variants {
    justify-content: var(--justify, center);
    gap: var(--space-1);
  }

  .title {
    margin-inline-end: var(--space-1);
    color: var(--ink-soft);
  }

  @media (width < 36rem) {
    .title {
      width: 100%;
      text-align: center;
    }

    .title ~ .button {
      flex: 1 1 45%;
      align-self: stretch;
    }
  }
</style>
