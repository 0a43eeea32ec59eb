<!-- The graph as text. A list that cannot be read changes nothing. -->
<script lang="ts">
  import { readGraph } from '../../../engine/formats/graphs/read.ts';
  import { printEdgeList } from '../../../engine/formats/graphs/write.ts';
  import { isDrawn, type Sketch } from './sketch.ts';
  import { tidySketch } from './springs.ts';

  const { sketch, onedit }: { sketch: Sketch; onedit: (sketch: Sketch) => void } = $props();

  const id = $props.id();
  /** What the reader has typed and not yet used. It outlasts edits on the drawing. */
  let typed = $state<string>();
  let error = $state<string>();
  let notes = $state<readonly string[]>([]);
  const text = $derived(typed ?? printEdgeList(sketch.graph, sketch.names));

  async function use(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const reading = await readGraph(text);
    [error, notes] = 'error' in reading ? [reading.error, []] : [undefined, reading.notes];
    if ('error' in reading) return;
    const { graph, names } = reading;
    const tidy = tidySketch(graph);
    const sameNodes = names.size + sketch.names.size === 0 && graph.nodes.join() === sketch.graph.nodes.join();
    const staysPut = sameNodes && isDrawn(sketch) && isDrawn(tidy);
    onedit({ ...tidy, names, places: staysPut ? sketch.places : tidy.places });
    typed = undefined;
  }
</script>

<form onsubmit={use}>
  <label for="{id}-list" class="eyebrow">Edge list</label>
  <textarea
    id="{id}-list"
    class="field"
    rows="6"
    spellcheck="false"
    autocapitalize="off"
    aria-describedby="{id}-help"
    aria-invalid={error !== undefined}
    value={text}
    oninput={({ currentTarget }) => (typed = currentTarget.value)}></textarea>
  <p id="{id}-help" class="caption">
    One link a line: <code>0 1</code>, <code>0,1</code> or <code>oslo -> rome</code>. Write <code>a &lt;-> b</code> for both
    ways, and a name alone for a node without links. Tables, JSON, adjacency matrices, Graphviz and Mermaid work too.
  </p>
  {#if error}<p class="notice error" role="alert">{error}</p>{/if}
  {#if notes.length > 0}<p class="notice" role="status">{notes.join(' ')}</p>{/if}
  <button class="button primary">Use this list</button>
</form>

<style>
  form {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
  }

  textarea {
    width: 100%;
    font-family: var(--font-mono);
    resize: vertical;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  code {
    font-family: var(--font-mono);
    white-space: nowrap;
  }
</style>
