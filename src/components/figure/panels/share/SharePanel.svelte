<script lang="ts">
  import type { Sides } from '../../../../engine/net/claim.ts';
  import { withBase } from '../../../ui/url.ts';
  import type { FigureState } from '../../state/figure.svelte.ts';
  import { fragmentOf, tooLongForLink } from '../../state/address.svelte.ts';
  import { download } from '../../../ui/download.ts';
  import LinkField from '../../../ui/LinkField.svelte';
  import CoqDownload from '../../../verdict/CoqDownload.svelte';
  import { iframeCode } from './iframe.ts';
  import { exportsOf } from './exports.ts';

  const { figure, names }: { figure: FigureState; names: Sides<string> } = $props();

  const playground = new URL(withBase('/playground/'), location.href);
  const embed = new URL(withBase('/embed/'), location.href).href;
  const draft = $derived(figure.draft);
  /** Empty until the first one is ready. */
  let fragment = $state<string | undefined>('');
  $effect(() => {
    const packed = draft;
    void fragmentOf(packed).then((next) => packed === figure.draft && (fragment = next));
  });
  const link = $derived(`${playground.href}#${fragment}`);
  const result = $derived(figure.judge.result);
</script>

{#if fragment}
  <LinkField {link} note="The link holds the source and the layout. Nothing is uploaded.">
    {#if location.pathname !== playground.pathname}<a class="button" href={link}>Open in playground</a>{/if}
  </LinkField>
  <LinkField
    link={iframeCode(`${embed}#${fragment}`, names)}
    noun="embed code"
    note="Paste it into your own page, to show this figure there."
  />
  <LinkField
    link="{embed}?puzzle#{fragment}"
    noun="puzzle"
    note="This link hides the verdict until its reader has guessed."
  />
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
  <CoqDownload certificate={result?.verdict === 'unknown' ? undefined : result?.certificate} />
</div>
