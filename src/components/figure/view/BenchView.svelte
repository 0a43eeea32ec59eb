<!-- A bench on the page: nets, verdict, tools and source. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { playableNets, sides, type Side, type Sides } from '../../../engine/net/claim.ts';
  import type { Bench } from '../state/bench.ts';
  import { boundsOn } from '../state/frame.ts';
  import type { WorkbenchProps } from '../state/props.ts';
  import { onSides } from '../state/snapshot.ts';
  import type { Tool } from '../state/tools.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import SourceEditor from '../../editor/SourceEditor.svelte';
  import Drawer from './Drawer.svelte';
  import Nets from './Nets.svelte';
  import Relation from './Relation.svelte';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    bench: Bench;
    /** The source shows from the start. */
    open: boolean;
    offer?: WorkbenchProps['offer'];
    /** The nets get the room of the screen, and can be edited unless another tool is open. */
    roomy?: boolean;
    /** For sides that are not just a definition. */
    names?: Sides<string>;
    tones?: WorkbenchProps['tones'];
    /** One-click changes to the source. They stand with it if it is open. */
    choices?: Snippet;
    /** Stands above the tools. */
    children?: Snippet;
  }

  const { bench, open, offer, roomy = false, names, tones, choices, children }: Props = $props();

  /** In pixels. Nets that are together wider than this leave no room for the source beside them. */
  const mostBesideSource = 760;
  /** A net that is wider or taller would push the other off the screen, or shrink past reading on a phone. */
  const mostInText = 640;
  /** Nets that are no taller need only a low canvas. */
  const mostOnLowCanvas = 240;

  let picked = $state<Tool>();
  let staged = $state.raw<Overlay>();
  let controls = $state.raw<Snippet<[Side]>>();
  let hovered = $state<string>();

  const tool = $derived(picked ?? (roomy ? 'edit' : undefined));
  const { draft, reading, figure, status, failure } = $derived($bench);
  const bounds = $derived(onSides((side) => boundsOn(figure, side)));
  const narrow = untrack(() => bounds.left.width + bounds.right.width <= mostBesideSource);
  const low = untrack(() => !roomy && sides.every((side) => bounds[side].height <= mostOnLowCanvas));
  const large = $derived(sides.some((side) => Math.max(bounds[side].width, bounds[side].height) > mostInText));
  const onCanvas = $derived(roomy || tool === 'edit' || large);
  const beside = $derived(tool === 'edit' || (open && (narrow || onCanvas)));
  const claim = $derived(figure.claim);
  const shown = $derived({ ...figure, names: onSides((side) => figure.names[side] ?? names?.[side]) });
  const [left, right] = $derived([shown.names.left, shown.names.right]);
  const spoken = $derived(
    left === right
      ? onSides((side) => `the ${side} net`)
      : { left: left ?? 'the left net', right: right ?? 'the right net' },
  );
  const editing = $derived(tool === 'edit');
  // Under `async` packets may also arrive at the other net's global channels, so a panel needs those drawn too.
  const widened = $derived(staged && !editing && claim.semantics === 'async' ? playableNets(claim) : undefined);
  const overlay = $derived.by(() => {
    if (tones && !tool && !$bench.edited) return onSides((side) => ({ tones: tones[side] }));
    return widened ? onSides((side) => ({ net: widened[side], ...staged?.[side] })) : staged;
  });

  $effect(() => {
    if (status === 'invalid' && !open) picked ??= 'edit';
  });

  onMount(() => {
    bench.wake();
    return bench.dispose;
  });

  /** Fields other than the source keep their own undo. */
  function travel(event: KeyboardEvent | InputEvent, direction: 'undo' | 'redo' | undefined) {
    if (!direction || (event.target as Element).matches('input:not([data-untyped], [type=checkbox])')) return;
    event.preventDefault();
    bench[direction]();
  }

  function onkeydown(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    travel(event, key === 'z' && !event.shiftKey ? 'undo' : key === 'z' || key === 'y' ? 'redo' : undefined);
  }

  const onbeforeinput = (event: InputEvent) =>
    travel(event, event.inputType === 'historyUndo' ? 'undo' : event.inputType === 'historyRedo' ? 'redo' : undefined);
</script>

{#snippet judgement()}
  <p class="judgement caption" class:pinned={open}>
    {#if reading?.finished}
      {@const { finished } = reading}
      <span role="status">There is no claim to check yet.</span>
      <button type="button" class="button" onclick={() => bench.rewrite(finished)}>Add a check</button>
    {:else}
      <Verdict verdict={status} />
      {#if status === 'invalid'}<span>The drawing shows the last source that could be read.</span>
      {:else}<Relation {claim} />{/if}
    {/if}
  </p>
{/snippet}

<!-- The root takes the focus on a click, so that the keys for undo reach it after a drag. -->
<div
  class="workbench not-content"
  class:beside
  class:roomy
  class:editing
  class:on-canvas={onCanvas}
  class:low={low && !large}
  class:playing={tool !== undefined && !editing}
  class:stale={status === 'invalid' && !$bench.shown}
  role="presentation"
  onfocusin={bench.warm}
  {onkeydown}
  {onbeforeinput}
>
  <div class="layout" tabindex="-1">
    <div class="nets">
      {#if open}{@render judgement()}{/if}
      <Nets figure={shown} {bounds} {spoken} {status} {onCanvas} {overlay} {controls} bind:hovered />
      {#if !open}{@render judgement()}{/if}
      {#if failure}
        <p class="notice error" role="alert">
          The checker stopped twice without an answer. Your work is safe. ({failure})
          <button type="button" class="button" onclick={bench.retry}>Check again</button>
        </p>
      {/if}
      {#if reading && reading.statements.length > 1}
        <select class="field" aria-label="Claim" bind:value={() => draft.options.claim, (index) => bench.choose(index)}>
          {#each reading.statements as statement, i (i)}
            <option value={i}>Claim {i + 1} of {reading.statements.length}: {statement}</option>
          {/each}
        </select>
      {/if}
      {#if !open}{@render choices?.()}{/if}
      {@render children?.()}
      <Toolbar {bench} {offer} bind:tool={() => tool, (next) => (picked = next)} />
      {#if tool}
        {#key tool}<Drawer
            {bench}
            {tool}
            asked={picked !== undefined}
            names={spoken}
            stage={(...next) => ([staged, controls] = next)}
          />{/key}
      {/if}
    </div>
    {#if open || editing}
      <div class="text">
        {#if open}{@render choices?.()}{/if}
        <div class="editor">
          <SourceEditor
            source={draft.source}
            diagnostics={reading?.diagnostics ?? []}
            onedit={bench.type}
            lit={hovered}
            onhover={(name) => (hovered = name)}
          />
        </div>
      </div>
    {/if}
  </div>
</div>

<style>
  .workbench {
    container: bench / inline-size;
    width: 100%;
  }

  .layout {
    outline: none;
  }

  .layout,
  .nets,
  .text {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }

  /* So that a pinned verdict stays in view over the source too. */
  .nets {
    display: contents;
  }

  .text,
  .nets > :global(:not(.stage, .variants, .drawer.edit)) {
    width: 100%;
    max-width: var(--measure);
    margin: 0 auto;
  }

  .judgement {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-1) var(--space-2);
    text-align: center;
  }

  .judgement {
    --control-height: 1.65rem;
  }

  /* The controls stay with the canvas, ahead of whatever else the figure holds. */
  .editing .nets > :global(:is(.judgement, .stage, .tools, .drawer)) {
    order: -1;
  }

  .stale :global(svg.net) {
    opacity: 0.55;
  }

  /* The canvas leaves room on the screen for the verdict and the open tool, so nothing needs to float over it. */
  .layout {
    --around: 10rem;
    --tallest: 34rem;
    --canvas-height: clamp(17rem, 100svh - var(--around), var(--tallest));
  }

  .low .layout {
    --tallest: 20rem;
  }

  .roomy .layout {
    --around: calc(8.25rem + var(--above-bench, 0rem));
    --tallest: 100svh;
  }

  .playing .layout {
    --around: 21rem;
  }

  @container bench (width < 36rem) {
    .workbench:not(.playing) .layout {
      --around: 15rem;
    }

    .workbench:not(.low) .layout {
      --tallest: 44rem;
    }
  }

  .workbench .nets > .pinned {
    position: sticky;
    top: 0;
    z-index: 2;
    flex-wrap: nowrap;
    max-width: none;
    padding-block: var(--space-1);
    background: var(--paper);
    line-height: 1.3;
    text-align: start;
  }

  /* The text may take two lines, and the nets should not move when it does. */
  @container bench (width < 36rem) {
    .pinned {
      min-height: 2.75rem;
    }
  }

  @media print {
    .workbench .nets > .pinned {
      position: static;
    }
  }

  @container bench (width >= 56rem) {
    .beside .layout {
      display: grid;
      grid-template-columns: minmax(0, 26rem) minmax(0, 1fr);
      align-items: start;
      column-gap: var(--space-5);
    }

    .beside .text {
      position: sticky;
      top: var(--space-4);
      grid-area: 1 / 1;
    }

    /* What is wrong with the source takes its room from the editor, and so stays on the screen. */
    .beside.roomy .editor {
      --source-height: 0;
      --source-most: none;

      display: grid;
      grid-template: minmax(8rem, 1fr) auto / minmax(0, 1fr);
      height: calc(var(--canvas-height) + 2.65rem);
    }

    .beside .editor {
      order: -1;
    }

    .beside .nets {
      display: flex;
      grid-area: 1 / 2;
    }
  }
</style>
