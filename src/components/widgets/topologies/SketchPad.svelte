<!-- The drawing of a graph, with its verdict, its buttons and a line that says what a press will do. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Gap } from '../../../engine/topology/reach.ts';
  import { countedInDigits } from '../../drawing/describe.ts';
  import type { Point } from '../../../engine/layout/geometry.ts';
  import type { Status } from '../../checking/status.ts';
  import Verdict from '../../checking/Verdict.svelte';
  import GraphEditor from './GraphEditor.svelte';
  import { addNode, sheetLimits, isDrawn, nodeName, removeNode, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    status: Status;
    gap: Gap | undefined;
    onedit: (sketch: Sketch) => void;
    /** More buttons. */
    children: Snippet;
  }

  const { sketch, status, gap, onedit, children }: Props = $props();

  let pressed = $state<number>();
  /** What could not be done to which sketch. */
  let refusal = $state.raw<{ sketch: Sketch; reason: string }>();
  const selected = $derived(pressed !== undefined && sketch.places.has(pressed) ? pressed : undefined);

  function add(at?: Point): void {
    if (sketch.graph.nodes.length < sheetLimits.nodes) onedit(addNode(sketch, at));
    else refusal = { sketch, reason: `A drawing holds ${sheetLimits.nodes} nodes. Use the edge list for more.` };
  }

  function remove(node: number | undefined): void {
    pressed = undefined;
    if (node === undefined) refusal = { sketch, reason: 'First press the node that you want to remove.' };
    else if (sketch.graph.nodes.length > 1) onedit(removeNode(sketch, node));
    else refusal = { sketch, reason: 'A network needs at least one node.' };
  }
</script>

<div class="pad">
  <div class="panel sheet">
    <div class="toolbar status">
      <Verdict verdict={status} />
      <span class="caption">
        {countedInDigits(sketch.graph.nodes.length, 'node')}, {countedInDigits(sketch.graph.links.length, 'link')}
      </span>
    </div>
    {#if isDrawn(sketch)}
      <GraphEditor
        {sketch}
        {gap}
        {onedit}
        onadd={add}
        onremove={remove}
        bind:selected={() => selected, (node) => (pressed = node)}
      />
    {:else}
      <p class="caption">
        This graph is too large to draw: the limits are {sheetLimits.nodes} nodes and {sheetLimits.links} links. The verdict
        is about the whole of it, and you can still change it as an edge list.
      </p>
    {/if}
  </div>
  <div class="toolbar needs-script">
    {#if isDrawn(sketch)}
      <button class="button" onclick={() => add()}>Add node</button>
      <button class="button" onclick={() => remove(selected)}>Remove node</button>
    {/if}
    {@render children()}
  </div>
  {#if isDrawn(sketch)}
    <p class="caption hint needs-script" aria-live="polite">
      {#if selected !== undefined}
        Node {nodeName(sketch, selected)} is selected. Press another node to add or cut the link to it. On a keyboard, the
        arrows move a node, Delete removes it, and Escape lets go.
      {:else if refusal?.sketch === sketch}
        <strong>{refusal.reason}</strong>
      {:else}
        Press a link to cut or mend it. To draw one, press two nodes in turn, or drag one onto the other. Press an empty
        spot for a new node.
      {/if}
    </p>
  {/if}
</div>

<style>
  .pad {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }

  .sheet {
    padding: 0;
  }

  .status {
    justify-content: space-between;
    padding: var(--space-2) var(--space-3) 0 var(--space-2);
  }

  p {
    margin: 0;
  }

  .sheet p {
    padding: var(--space-6) var(--space-5);
    text-align: center;
  }

  .hint {
    min-height: 3.2em;
  }
</style>
