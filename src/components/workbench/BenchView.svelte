<!-- A bench on the page: nets, verdict, tools and source. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { playableNets, sides, type Sides } from '../../engine/net/claim.ts';
  import type { Selection } from '../drawing/pointer.ts';
  import SourceEditor from '../source/SourceEditor.svelte';
  import Verdict from '../checking/Verdict.svelte';
  import type { Bench } from '../bench/bench.ts';
  import Drawer from './Drawer.svelte';
  import { boundsOn } from '../bench/frame.ts';
  import type { Overlay } from '../drawing/props.ts';
  import type { WorkbenchProps } from '../bench/props.ts';
  import Relation from './Relation.svelte';
  import { onSides } from '../bench/snapshot.ts';
  import Stage from './Stage.svelte';
  import Toolbar from './Toolbar.svelte';
  import type { Tool } from '../bench/tools.ts';

  interface Props {
    bench: Bench;
    /** The source shows from the start. */
    open: boolean;
    offer?: WorkbenchProps['offer'];
    /** Leave room to draw in, however small the nets are. */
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

  /** Nets that are together wider than this many pixels leave no room for the source beside them. */
  const mostBesideSource = 760;
  const [first, second] = untrack(() => sides.map((side) => boundsOn(bench.state.figure, side)));
  const beside = $derived(open && first.width + second.width <= mostBesideSource);

  let tool = $state<Tool>();
  let selection = $state.raw<Selection>();
  let staged = $state.raw<Overlay>();
  let hovered = $state<string>();
  let dockHeight = $state(0);

  const { draft, reading, figure, status, current, pristine, failure } = $derived($bench);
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
    if (status === 'invalid' && !open) tool ??= 'edit';
  });

  onMount(() => {
    bench.wake();
    return bench.dispose;
  });

  function select(node: Selection) {
    selection = node;
    tool = 'edit';
  }

  /** Fields other than the source keep their own undo. */
  function travel(event: KeyboardEvent | InputEvent, direction: 'undo' | 'redo' | undefined) {
    if (!direction || event.target instanceof HTMLInputElement) return;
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
    <Verdict verdict={status} />
    {#if status === 'invalid'}<span>The drawing shows the last source that could be read.</span>
    {:else}<Relation {claim} />{/if}
  </p>
{/snippet}

<!-- The root takes the focus on a click, so that the keys for undo reach it after a drag. -->
<div
  class="workbench not-content"
  class:beside
  class:roomy
  role="presentation"
  onfocusin={bench.warm}
  {onkeydown}
  {onbeforeinput}
>
  <div class="layout" tabindex="-1">
    <div class="nets" class:editing style:--dock-height="{dockHeight}px">
      {#if open}{@render judgement()}{/if}
      <Stage
        {roomy}
        figure={shown}
        {status}
        {pristine}
        {overlay}
        {hovered}
        movable={!current || (tool && !editing) ? 'nobody' : editing ? 'everybody' : roomy ? 'mouse' : 'nobody'}
        onhover={(name) => (hovered = name)}
        onlay={(side, layout, gesture) => bench.lay(side, layout, gesture)}
        ontap={select}
      />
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
      <div class="dock" bind:offsetHeight={dockHeight}>
        <Toolbar {bench} {offer} bind:tool />
        {#if tool}
          {#key tool}<Drawer {bench} {tool} names={spoken} stage={(next) => (staged = next)} bind:selection />{/key}
        {/if}
      </div>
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
  :is(.nets, .dock) > :global(:not(.stage, .dock, .variants)) {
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

  .dock {
    display: contents;
  }

  /* Where the nets fill the screen, the verdict, undo and the controls stay at hand while the reader edits. */
  @media screen and (height >= 30rem) {
    .editing > .dock {
      position: sticky;
      bottom: 0;
      z-index: 1;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: var(--space-1);
      padding-bottom: var(--space-1);
      background: var(--paper);
      box-shadow: 0 -3px 4px 1px var(--paper);
    }

    .nets.editing > .judgement:not(.pinned) {
      position: sticky;
      bottom: var(--dock-height);
      z-index: 1;
      max-width: none;
      background: var(--paper);
      box-shadow: 0 -3px 4px 1px var(--paper);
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

    .beside.roomy .text {
      --source-height: 22rem;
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
