<!-- The workbench for any claim, with its state in the address. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { writeNetFile } from '../../../engine/formats/net-file.ts';
  import type { Claim } from '../../../engine/net/claim.ts';
  import { decodeLink } from '../../../engine/formats/link.ts';
  import { Bench } from '../../bench/bench.ts';
  import BenchView from '../../workbench/BenchView.svelte';
  import type { WorkbenchProps } from '../../bench/props.ts';
  import { draftOf } from '../../bench/snapshot.ts';
  import { keepInAddress } from '../../bench/address.ts';
  import { keep } from '../../bench/keep.ts';
  import { download } from '../../ui/download.ts';
  import type { Shelf } from './shelf.ts';
  import Gallery from './Gallery.svelte';
  import Opening from './Opening.svelte';
  import Switch from '../../ui/Switch.svelte';

  type Props = Pick<WorkbenchProps, 'source' | 'layouts' | 'verdict'> & { shelves: readonly Shelf[] };

  const { source, layouts, verdict, shelves }: Props = $props();

  const bench = untrack(() => new Bench(draftOf(source, layouts), verdict));
  const { semantics, relation } = $derived($bench.figure.claim);
  const disabled = $derived($bench.status === 'invalid');

  let galleryButton: HTMLButtonElement;
  let picker: HTMLInputElement;
  let browsing = $state(false);
  let file = $state.raw<File>();
  let complaint = $state<string>();

  let warning = $state<string>();

  onMount(() => keep(bench, `commnet:${location.pathname}`, (message) => (warning = message)));
  onMount(() => keepInAddress(bench, (message) => (complaint = message)));

  function pick(fragment: string) {
    const link = decodeLink(fragment);
    if ('draft' in link) bench.open(link.draft);
    browsing = false;
    galleryButton.focus();
  }

  async function restate(change: Partial<Pick<Claim, 'semantics' | 'relation'>>) {
    const { editClaim } = await import('../../../engine/editing/edit-claim.ts');
    bench.wake();
    const { draft, status } = bench.state;
    if (status !== 'invalid') bench.rewrite(editClaim(draft.source, draft.options.claim, change));
  }

  function choose() {
    file = picker.files?.[0];
    // So that choosing the same file again opens it again.
    picker.value = '';
  }
</script>

<div class="playground not-content wide">
  <div class="toolbar needs-script bar">
    <div class="toolbar">
      <button
        type="button"
        class="button"
        aria-expanded={browsing}
        bind:this={galleryButton}
        onclick={() => (browsing = !browsing)}
      >
        Examples
      </button>
      <button type="button" class="button" title="Open a .net or PNML file" onclick={() => picker.click()}>
        Open…
      </button>
      <input type="file" hidden bind:this={picker} onchange={choose} />
      <button
        type="button"
        class="button"
        title="Save as a .net file"
        onclick={() => download('claim.net', 'text/plain', writeNetFile($bench.draft))}
      >
        Save
      </button>
    </div>
    <div class="toolbar bar">
      <Switch
        label="Bisimilarity"
        values={['weak', 'strong'] as const}
        value={relation}
        {disabled}
        onpick={(relation) => restate({ relation })}
      />
      <Switch
        label="Semantics"
        values={['sync', 'async'] as const}
        value={semantics}
        {disabled}
        onpick={(semantics) => restate({ semantics })}
      />
    </div>
  </div>
  {#if browsing}<Gallery {shelves} onpick={pick} />{/if}
  {#if complaint}<p class="notice error" role="alert">{complaint}</p>{/if}
  {#if warning}<p class="notice warning" role="alert">{warning}</p>{/if}
  <div class="news" aria-live="polite">
    {#if file}{#key file}<Opening {bench} {file} onclose={() => (file = undefined)} />{/key}{/if}
  </div>
  <BenchView {bench} open roomy offer="all" />
</div>

<style>
  .playground {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .playground > :global(:not(.news, :last-child)),
  .news > :global(*) {
    margin: 0 0 var(--space-4);
  }

  .bar {
    justify-content: space-between;
    column-gap: var(--space-5);
  }
</style>
