<!-- Reads a file or a text, and says what it understood. Nothing changes until the reader takes it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { printEdgeList } from '../../../engine/formats/graphs/write.ts';
  import Message from '../../editor/Message.svelte';
  import Assumptions from './Assumptions.svelte';
  import { readSource, sourceOf, type GraphSource, type ReadSource } from './graph-source.ts';
  import type { Lab } from './lab.svelte.ts';

  const { lab, onclose }: { lab: Lab; onclose: () => void } = $props();

  const typingPause = 200;
  const id = $props.id();

  /** Until the reader changes it, this is the graph on the sheet: as they wrote it, or else as a list. */
  const written = $derived(typeof lab.opened?.content === 'string' ? lab.opened : undefined);
  const source = $derived(
    lab.typed ?? written ?? { ...sourceOf(''), content: printEdgeList(lab.sketch.graph, lab.sketch.names) },
  );
  const { content } = $derived(source);
  let read = $state.raw<{ source: GraphSource; outcome: ReadSource | { error: string } }>();
  let field: HTMLTextAreaElement;
  let picker: HTMLInputElement;

  // While the reader types, the last reading stays. It must not stand under the name of another file.
  const isStale = $derived(content === '' || (typeof content !== 'string' && read?.source.content !== content));
  const outcome = $derived(isStale ? undefined : read?.outcome);
  const understood = $derived(outcome && 'reading' in outcome ? outcome : undefined);
  const isCurrent = $derived(read?.source === source);

  $effect(() => {
    const asked = source;
    async function readAsked() {
      const outcome = await readSource(asked);
      if (asked === source) read = { source: asked, outcome };
    }
    const timer = setTimeout(readAsked, typeof content === 'string' ? typingPause : 0);
    return () => clearTimeout(timer);
  });

  function onpaste(event: ClipboardEvent): void {
    const pasted = sourceOf(event.clipboardData?.files[0] ?? event.clipboardData?.getData('text/plain') ?? '');
    // Cells that are copied from a spreadsheet come with a picture of themselves.
    if (typeof pasted.content === 'string' || pasted.content.type.startsWith('image/')) return;
    event.preventDefault();
    lab.type(pasted);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (!understood || !isCurrent) return;
    void lab.use(understood);
    lab.type(undefined);
    onclose();
  }

  function discard(): void {
    lab.type(undefined);
    field.focus();
  }

  onMount(() => {
    if (lab.typed || !matchMedia('(pointer: fine)').matches) return;
    // A paste then replaces the list, and does not land in the middle of it.
    field.focus({ preventScroll: true });
    field.select();
  });
</script>

<form class="panel" {onsubmit}>
  <div class="stack start">
    <div class="toolbar">
      <button type="button" class="button" onclick={() => picker.click()}>Choose a file</button>
      <label for="{id}-text">or drop one, or paste or type here</label>
      <input
        type="file"
        hidden
        bind:this={picker}
        onchange={() => {
          if (picker.files?.[0]) lab.type(sourceOf(picker.files[0]));
          picker.value = '';
        }}
      />
    </div>
    <textarea
      id="{id}-text"
      class="field"
      rows={typeof content === 'string' ? 6 : 2}
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      aria-label="Graph as text"
      aria-describedby="{id}-help"
      placeholder={typeof content === 'string' ? 'oslo -> rome\nrome <-> bonn' : ''}
      value={typeof content === 'string' ? content : ''}
      bind:this={field}
      oninput={() => lab.type({ ...source, content: field.value })}
      {onpaste}></textarea>
    <p id="{id}-help" class="caption">
      DOT, Mermaid, GML, GraphML, JSON, CSV, an edge or adjacency list, or a matrix. Nothing is uploaded.
    </p>
  </div>
  <div class="stack start">
    <div class="stack start" role="status" aria-busy={!isCurrent}>
      {#if typeof content !== 'string'}<p><code>{content.name}</code></p>{/if}
      {#if understood}<p class="summary">{understood.reading.summary}</p>{/if}
      {#if outcome && 'error' in outcome}<p class="notice error"><Message text={outcome.error} /></p>{/if}
      <Assumptions {source} reading={understood?.reading} onchange={lab.type} />
    </div>
    <div class="toolbar">
      <button class="button primary" aria-disabled={!understood || !isCurrent}>Use this graph</button>
      {#if lab.typed}<button type="button" class="button quiet" onclick={discard}>Discard</button>{/if}
    </div>
  </div>
</form>

<style>
  form {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: var(--space-3) var(--space-5);
    scroll-margin: 5rem;
  }

  textarea {
    width: 100%;
    font-family: var(--font-mono);
    font-variant-ligatures: none;
    resize: vertical;
  }

  .summary {
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
