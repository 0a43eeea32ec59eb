<!-- The drawing of a graph, with its verdict, its buttons and a line that says what a press will do. -->
<script lang="ts">
  import type { Point } from '../../../engine/layout/geometry.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import Viewport from '../../ui/Viewport.svelte';
  import GraphEditor from './GraphEditor.svelte';
  import type { Lab } from './lab.svelte.ts';
  import { addNode, sheetLimits, isDrawn, nodeName, removeNode, sheet, sizeOf, type Sketch } from './sketch.ts';

  const { lab }: { lab: Lab } = $props();

  const { sketch } = $derived(lab);
  const { past, present, future } = $derived(lab.history);
  /** The zoom and the selection start afresh when this changes. */
  const subject = $derived(present.origin);
  let pressed = $derived<number | undefined>(subject && undefined);
  /** What could not be done to which sketch. */
  let refusal = $state.raw<{ sketch: Sketch; reason: string }>();
  const selected = $derived(pressed !== undefined && sketch.places.has(pressed) ? pressed : undefined);

  function add(at?: Point): void {
    if (sketch.graph.nodes.length < sheetLimits.nodes) lab.edit(addNode(sketch, at));
    else refusal = { sketch, reason: `A drawing holds ${sheetLimits.nodes} nodes. Open a list for more.` };
  }

  function remove(node: number): void {
    pressed = undefined;
    if (sketch.graph.nodes.length > 1) lab.edit(removeNode(sketch, node));
    else refusal = { sketch, reason: 'A network needs at least one node.' };
  }
</script>

{#snippet heading()}
  <div class="toolbar status">
    <Verdict verdict={lab.judge.status} /><span class="caption">{sizeOf(sketch.graph)}</span>
  </div>
{/snippet}

<div class="stack">
  <div class={['panel sheet', { drawn: isDrawn(sketch) }]}>
    {#if isDrawn(sketch)}
      <Viewport
        frame={{ x: 0, y: 0, width: sheet.width, height: sheet.height }}
        name="the graph"
        {subject}
        crowded={sketch.graph.nodes.length > 12}
        {heading}
      >
        {#snippet children(view)}
          {#key subject}
            <GraphEditor
              {lab}
              {view}
              onadd={add}
              onremove={remove}
              bind:selected={() => selected, (node) => (pressed = node)}
            />
          {/key}
        {/snippet}
      </Viewport>
    {:else}
      {@render heading()}
      <p class="caption">
        This graph is too large to draw: the limits are {sheetLimits.nodes} nodes and {sheetLimits.links.toLocaleString(
          'en',
        )} links. The verdict is about the whole of it. To change it as text, press “Open your own”.
      </p>
    {/if}
  </div>
  <div class="toolbar needs-script">
    {#if isDrawn(sketch)}
      <!-- One button, so that the focus stays on it. -->
      <button class="button node" onclick={() => (selected === undefined ? add() : remove(selected))}>
        {selected === undefined ? 'Add' : 'Remove'} node
      </button>
    {/if}
    {#if past.length + future.length > 0}
      <button class="button quiet" aria-disabled={!past.length} onclick={lab.undo}>Undo</button>
      <button class="button quiet" aria-disabled={!future.length} onclick={lab.redo}>Redo</button>
    {/if}
  </div>
  {#if isDrawn(sketch)}
    <p class="caption hint needs-script" aria-live="polite">
      {#if selected !== undefined}
        Press another node to add or cut the link from {nodeName(sketch, selected)}. Arrow keys move it, and Escape lets
        go.
      {:else if refusal?.sketch === sketch}
        <strong>{refusal.reason}</strong>
      {:else}
        {sketch.graph.links.length + sketch.cut.length > 0
          ? 'Press a link to cut or mend it. To draw one,'
          : 'To draw a link,'} press two nodes in turn.
      {/if}
    </p>
  {/if}
</div>

<style>
  .sheet {
    --viewport-heading: 2.75rem;

    padding: 0;
  }

  .drawn {
    aspect-ratio: 460 / 415;
  }

  .node {
    min-width: 8.5em;
  }

  .status {
    flex-wrap: nowrap;
    min-width: 0;
    padding: var(--space-2);
    line-height: 1.1;
  }

  .sheet p {
    padding: var(--space-6) var(--space-5);
    text-align: center;
  }

  .hint {
    min-height: 3.2em;
  }
</style>
