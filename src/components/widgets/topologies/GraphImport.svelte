<!-- Reads a file or a text, and says what it understood. Nothing changes until the reader takes it. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { GraphReading } from '../../../engine/formats/graphs/read.ts';
  import { printEdgeList } from '../../../engine/formats/graphs/write.ts';
  import { largestFile } from '../../../engine/language/decode.ts';
  import { inBackground } from '../../workers/background/background.ts';
  import Message from '../../editor/Message.svelte';
  import { placesKept, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    /** What was dropped or pasted elsewhere on the page. */
    offered: File | string | undefined;
    onuse: (sketch: Sketch) => void;
  }

  const { sketch, offered, onuse }: Props = $props();

  /** A text field takes too long to lay out more. */
  const longestShown = 30_000;
  const typingPause = 200;
  const id = $props.id();
  const asSource = (content: File | string) =>
    typeof content === 'string' && content.length > longestShown ? new File([content], 'Pasted text') : content;

  /** At first the graph as it is, to be changed as text. */
  let source = $derived(offered ? asSource(offered) : untrack(() => printEdgeList(sketch.graph, sketch.names)));
  let twoWay = $state(false);
  let read = $state.raw<{ source: File | string; twoWay: boolean; reading: GraphReading | { error: string } }>();
  let field: HTMLTextAreaElement;
  let picker: HTMLInputElement;

  // While the reader types, the last reading stays. It must not stand under the name of another file.
  const isStale = $derived(source === '' || (typeof source !== 'string' && read?.source !== source));
  const reading = $derived(isStale ? undefined : read?.reading);
  const isCurrent = $derived(read?.source === source && read.twoWay === twoWay);
  const understood = $derived(reading && !('error' in reading) ? reading : undefined);

  async function readingOf(content: File | string, twoWay: boolean) {
    try {
      if (typeof content === 'string') return await inBackground('readGraph', content, { twoWay });
      // One byte too many is enough to be refused.
      const bytes = new Uint8Array(await content.slice(0, largestFile + 1).arrayBuffer());
      return await inBackground('readGraph', bytes, { fileName: content.name, twoWay });
    } catch {
      return { error: 'This could not be read. Check that it is a file, and that you are online, and try again.' };
    }
  }

  $effect(() => {
    const asked = { source, twoWay };
    const timer = setTimeout(
      async () => {
        const reading = await readingOf(asked.source, asked.twoWay);
        if (asked.source === source && asked.twoWay === twoWay) read = { ...asked, reading };
      },
      typeof source === 'string' ? typingPause : 0,
    );
    return () => clearTimeout(timer);
  });

  function onpaste(event: ClipboardEvent): void {
    const pasted = asSource(event.clipboardData?.files[0] ?? event.clipboardData?.getData('text/plain') ?? '');
    // Cells that are copied from a spreadsheet come with a picture of themselves.
    if (typeof pasted === 'string' || pasted.type.startsWith('image/')) return;
    event.preventDefault();
    source = pasted;
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!understood || !isCurrent) return;
    const { graph, names } = understood;
    onuse({ graph, names, places: placesKept(sketch, graph, names), cut: [] });
  }

  $effect(() => {
    if (offered) field.form!.scrollIntoView({ block: 'nearest' });
  });
  // A paste then replaces the list, and does not land in the middle of it.
  onMount(() => {
    if (!matchMedia('(pointer: fine)').matches) return;
    field.focus({ preventScroll: true });
    field.select();
  });
</script>

<form class="panel" {onsubmit}>
  <div>
    <div class="toolbar">
      <button type="button" class="button" onclick={() => picker.click()}>Choose a file</button>
      <label for="{id}-text">or drop one, or paste or type here</label>
      <input
        type="file"
        hidden
        bind:this={picker}
        onchange={() => {
          source = picker.files?.[0] ?? source;
          picker.value = '';
        }}
      />
    </div>
    <textarea
      id="{id}-text"
      class="field"
      rows={typeof source === 'string' ? 6 : 2}
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      aria-label="Graph as text"
      aria-describedby="{id}-help"
      placeholder={typeof source === 'string' ? 'oslo -> rome\nrome <-> bonn' : ''}
      value={typeof source === 'string' ? source : ''}
      bind:this={field}
      oninput={() => (source = field.value)}
      {onpaste}></textarea>
    <p id="{id}-help" class="caption">
      DOT, Mermaid, GML, GraphML, JSON, CSV, an edge or adjacency list, or a matrix. Nothing is uploaded.
    </p>
  </div>
  <div>
    <div role="status" aria-busy={!isCurrent}>
      {#if typeof source !== 'string'}<p><code>{source.name}</code></p>{/if}
      {#if understood}
        <p class="summary">{understood.summary}</p>
        {#each understood.notes as note (note)}<p class="caption"><Message text={note} /></p>{/each}
      {:else if reading && 'error' in reading}
        <p class="notice error"><Message text={reading.error} /></p>
      {/if}
    </div>
    {#if understood?.leavesDirectionOpen || twoWay}
      <label class="choice"><input type="checkbox" bind:checked={twoWay} /> Links go both ways</label>
    {/if}
    <button class="button primary" aria-disabled={!understood || !isCurrent}>Use this graph</button>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-3) var(--space-5);
    scroll-margin: 5rem;
  }

  form > div,
  [role='status'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    justify-items: start;
    gap: var(--space-2);
  }

  textarea {
    width: 100%;
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    resize: vertical;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  code {
    font-family: var(--font-mono);
  }

  .summary {
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
