<script lang="ts">
  import type { Sides } from '../../../../engine/net/claim.ts';
  import { withBase } from '../../../ui/url.ts';
  import type { FigureState } from '../../state/figure.svelte.ts';
  import { fragmentOf, tooLongForLink } from '../../state/address.svelte.ts';
  import { download } from '../../../ui/download.ts';
  import LinkField from '../../../ui/LinkField.svelte';
  import { exportsOf } from './exports.ts';

  const { figure, names }: { figure: FigureState; names: Sides<string> } = $props();

  const playground = new URL(withBase('/playground/'), location.href);
  const draft = $derived(figure.draft);
  /** Empty until the first one is ready. */
  let fragment = $state<string | undefined>('');
  $effect(() => {
    const packed = draft;
    void fragmentOf(packed).then((next) => packed === figure.draft && (fragment = next));
  });
  const link = $derived(`${playground.href}#${fragment}`);
</script>

<div class="share">
  {#if fragment}
    <div class="link">
      <LinkField {link} holds="the source and the layout">
        {#if location.pathname !== playground.pathname}<a class="button" href={link}>Open in playground</a>{/if}
      </LinkField>
    </div>
  {:else if fragment === undefined}
    <p class="notice warning">{tooLongForLink}</p>
  {/if}
  <div class="toolbar" role="group" aria-label="Download">
    <span class="eyebrow" aria-hidden="true">Download</span>
    {#each exportsOf(figure, names) as { label, file, type, write } (label)}
      <button type="button" class="button" disabled={!write} onclick={() => write && download(file, type, write())}>
        {label}
      </button>
    {/each}
  </div>
</div>

<style>
  .share {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }

  .link,
  p {
    margin: 0 0 var(--space-2);
  }
</style>
