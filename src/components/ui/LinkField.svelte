<!-- A link to copy. Children follow its button in the same row. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { link, holds, children }: { link: string; holds: string; children?: Snippet } = $props();

  let field = $state<HTMLInputElement>();
  let copying = $state<{ link: string; outcome: string }>();

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      copying = { link, outcome: 'The link is copied.' };
    } catch {
      field?.select();
      copying = { link, outcome: 'This browser does not let the page copy. The link is selected for you.' };
    }
  }
</script>

<div class="toolbar">
  <input class="field" aria-label="Link" readonly value={link} bind:this={field} onfocus={() => field?.select()} />
  <button type="button" class="button" onclick={copy}>Copy link</button>
  {@render children?.()}
</div>
<p class="caption" aria-live="polite">
  {copying?.link === link ? copying.outcome : `The link holds ${holds}. Nothing is uploaded.`}
</p>

<style>
  .field {
    flex: 1 1 10rem;
    min-width: 0;
    color: var(--ink-soft);
    text-overflow: ellipsis;
  }

  p {
    margin: var(--space-1) 0 0;
  }
</style>
