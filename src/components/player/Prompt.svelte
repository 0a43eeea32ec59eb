<!-- One of an author's sentences at a time, in room for the longest. A name between dollar signs is set as in the drawings. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { channel, type Phrase } from '../../engine/explanation/phrase.ts';
  import Words from '../drawing/Words.svelte';

  interface Props {
    among: readonly (string | undefined)[];
    /** One of `among`. Without it, the children show. */
    text: string | undefined;
    tone?: 'task' | 'success' | 'setback';
    children?: Snippet;
  }

  const { among, text, tone, children }: Props = $props();

  const withNames = (sentence: string): Phrase =>
    sentence.split('$').flatMap((part, i): Phrase => (i % 2 ? channel(part.replace(/[_{}]/g, '')) : [part]));
</script>

<div class="prompt" aria-live="polite">
  {#each new Set(among) as sentence (sentence)}
    {#if sentence && sentence !== text}<p class="waiting" data-pagefind-ignore>
        <Words text={withNames(sentence)} />
      </p>{/if}
  {/each}
  <p class={text && tone}>
    {#if text}<Words text={withNames(text)} />{:else}{@render children?.()}{/if}
  </p>
</div>

<style>
  .prompt {
    display: grid;
    align-items: center;
    min-height: 1lh;
    color: var(--ink-soft);
    font: 500 var(--text-md) / 1.45 var(--font-sans);
  }

  p {
    grid-area: 1 / 1;
    text-wrap: pretty;
  }

  .waiting {
    visibility: hidden;
  }

  .task {
    color: var(--accent);
  }

  .success {
    color: var(--equivalent);
  }

  .setback {
    color: var(--unknown);
  }
</style>
