<!-- The figure for any claim, with its state in the address. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { writeNetFile } from '../../../engine/formats/net-file.ts';
  import type { Draft } from '../../../engine/formats/draft.ts';
  import type { Claim } from '../../../engine/net/claim.ts';
  import { decodeLink } from '../../../engine/formats/link.ts';
  import { FigureState } from '../../figure/state/figure.svelte.ts';
  import FigureView from '../../figure/view/FigureView.svelte';
  import type { FigureProps } from '../../figure/state/props.ts';
  import { draftOf } from '../../figure/state/snapshot.ts';
  import { keepInAddress } from '../../figure/state/address.svelte.ts';
  import { draftFormat, keep } from '../../figure/state/keep.svelte.ts';
  import { recentWork, type RecentWork } from '../../ui/recent.ts';
  import { load } from '../../ui/format.ts';
  import { download } from '../../ui/download.ts';
  import type { Shelf } from './shelf.ts';
  import Gallery from './Gallery.svelte';
  import RecentList from './RecentList.svelte';
  import Opening from './Opening.svelte';
  import Switch from '../../ui/Switch.svelte';

  type Props = Pick<FigureProps, 'source' | 'layouts' | 'verdict'> & { shelves: readonly Shelf[] };

  const { source, layouts, verdict, shelves }: Props = $props();

  const figure = untrack(() => new FigureState(draftOf(source, layouts), verdict));
  const { semantics, relation } = $derived(figure.drawn.claim);
  const disabled = $derived(figure.status === 'invalid');

  const blank = draftOf('P = 0\nQ = 0\n\ncheck P ~~ Q\n');
  const lists = ['Examples', 'Recent'] as const;

  const buttons: Record<string, HTMLButtonElement> = $state({});
  let picker: HTMLInputElement;
  let browsing = $state<(typeof lists)[number]>();
  let file = $state.raw<File>();
  let complaint = $state<string>();

  /** A new tab opens on the theorem, so a dot says where earlier work is, until the reader has looked. */
  let workWaits = $state(false);
  onMount(() => {
    workWaits = recentWork().length > 0;
  });
  $effect(() => {
    if (browsing === 'Recent') workWaits = false;
  });

  const keeper = keep(figure, '');
  keepInAddress(figure, (message) => (complaint = message));

  function show(draft: Draft | undefined) {
    if (draft) figure.open(draft);
    else complaint = 'This entry is damaged, and cannot be opened.';
    if (browsing) buttons[browsing].focus();
    [browsing, file] = [undefined, undefined];
  }

  function pickExample(fragment: string) {
    const link = decodeLink(fragment);
    show('draft' in link ? link.draft : undefined);
  }

  const pickWork = ({ content }: RecentWork) => show(load(draftFormat, content));

  async function restate(settings: Partial<Pick<Claim, 'semantics' | 'relation'>>) {
    const { reviseFigure } = await import('../../figure/state/revise.ts');
    await reviseFigure(figure, { settings }).catch(({ message }: Error) => (complaint = message));
  }

  /** Before the editor sees it, which would paste the file into the source. */
  function drop(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'drop') file = event.dataTransfer.files[0];
  }

  function choose() {
    file = picker.files?.[0];
    // So that choosing the same file again opens it again.
    picker.value = '';
  }
</script>

<div class="playground not-content wide" role="presentation" ondragovercapture={drop} ondropcapture={drop}>
  <div class="toolbar needs-script bar">
    <div class="toolbar files">
      <button type="button" class="button" title="Start from two empty nets" onclick={() => show(blank)}>New</button>
      {#each lists as list (list)}
        <button
          type="button"
          class={['button', { waiting: list === 'Recent' && workWaits }]}
          aria-expanded={browsing === list}
          bind:this={buttons[list]}
          onclick={() => (browsing = browsing === list ? undefined : list)}
        >
          {list}
        </button>
      {/each}
      <button type="button" class="button" title="Open a .net or PNML file" onclick={() => picker.click()}>
        Open…
      </button>
      <input type="file" hidden bind:this={picker} onchange={choose} />
      <button
        type="button"
        class="button"
        title="Save as a .net file"
        onclick={() => download('claim.net', 'text/plain', writeNetFile(figure.draft))}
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
  {#if browsing === 'Examples'}<Gallery {shelves} onpick={pickExample} />{/if}
  {#if browsing === 'Recent'}<RecentList onpick={pickWork} />{/if}
  {#if complaint}<p class="notice error" role="alert">{complaint}</p>{/if}
  {#if keeper.warning}<p class="notice warning" role="alert">{keeper.warning}</p>{/if}
  <div class="news" aria-live="polite">
    {#if file}{#key file}<Opening {figure} {file} onclose={() => (file = undefined)} />{/key}{/if}
  </div>
  <FigureView {figure} open roomy offer="all" />
</div>

<style>
  .playground {
    display: grid;
    grid-template-columns: minmax(0, 1fr);

    --measure-wide: calc(100vw - 2 * var(--gutter));
    --above-figure: 9.75rem;
  }

  .playground > :global(:not(.news, :last-child)),
  .news > :global(*) {
    margin: 0 0 var(--space-2);
  }

  .waiting {
    background-image: radial-gradient(circle at calc(100% - 6px) 6px, var(--packet) 3px, transparent 3.7px);
  }

  .bar {
    justify-content: space-between;
    column-gap: var(--space-5);
  }

  @media (width < 26rem) {
    .files {
      flex: 1;
      gap: var(--space-1);
    }

    .files > .button {
      flex: auto;
      padding-inline: 0.4em;
    }
  }
</style>
