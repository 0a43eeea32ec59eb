<!-- A link, or other text, to copy. Children follow its button in the same row. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    link: string;
    /** What to call it. */
    noun?: string;
    /** Stands below, until the reader copies. */
    note: string;
    children?: Snippet;
  }

  const { link, noun = 'link', note, children }: Props = $props();

  let field = $state<HTMLInputElement>();
  let copying = $state<{ link: string; outcome: string }>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      copying = { link, outcome: `The ${noun} is copied.` };
    } catch {
      field?.select();
      copying = { link, outcome: `This browser does not let the page copy. The ${noun} is selected for you.` };
    }
  }
</script>

<div class="toolbar">
  <input
    class="field"
    aria-label={noun[0].toUpperCase() + noun.slice(1)}
    readonly
    value={link}
    bind:this={field}
    onfocus={() => field?.select()}
  />
  <button type="button" class="button" onclick={copy}>Copy {noun}</button>
  {@render children?.()}
</div>
<p class="caption" aria-live="polite">{copying?.link === link ? copying.outcome : note}</p>

<style>
  .field {
    flex: 1 1 10rem;
    min-width: 0;
    color: var(--ink-soft);
    text-overflow: ellipsis;
  }

  p {
    margin: var(--space-1) 0 var(--space-2);
  }
</style>
