<!-- A figure on the page: nets, verdict, tools and source. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { playableNets, sides, type Side } from '../../../engine/net/claim.ts';
  import type { FigureState } from '../state/figure.svelte.ts';
  import { boundsOn } from '../state/frame.ts';
  import type { FigureProps } from '../state/props.ts';
  import { onSides } from '../state/snapshot.ts';
  import type { Tool } from '../state/tools.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import SourceEditor from '../../editor/SourceEditor.svelte';
  import { undoKeys } from '../../editor/undo-keys.ts';
  import ToolPanel from './ToolPanel.svelte';
  import Nets from './Nets.svelte';
  import Relation from './Relation.svelte';
  import Toolbar from './Toolbar.svelte';

  interface Props extends Pick<FigureProps, 'open' | 'offer' | 'names' | 'tones' | 'children'> {
    figure: FigureState;
    /** The nets get the room of the screen, and can be edited unless another tool is open. */
    roomy?: boolean;
    /** One-click changes to the source. They stand with it if it is open. */
    choices?: Snippet;
  }

  const { figure, open = false, offer, roomy = false, names, tones, choices, children }: Props = $props();

  /** In pixels. Nets that are together wider than this leave no room for the source beside them. */
  const mostBesideSource = 760;
  /** A net that is wider or taller would push the other off the screen, or shrink past reading on a phone. */
  const mostInText = 640;
  /** Nets that are no taller need only a low canvas. */
  const mostOnLowCanvas = 240;

  let picked = $state<Tool>();
  let fromPanel = $state.raw<Overlay>();
  let controls = $state.raw<Snippet<[Side]>>();
  let hovered = $state<string>();

  const tool = $derived(picked ?? (roomy ? 'edit' : undefined));
  const { draft, reading, drawn, status } = $derived(figure);
  const { failure, retry, warm } = $derived(figure.judge);
  const bounds = $derived(onSides((side) => boundsOn(drawn, side)));
  const narrow = untrack(() => bounds.left.width + bounds.right.width <= mostBesideSource);
  const low = untrack(() => !roomy && sides.every((side) => bounds[side].height <= mostOnLowCanvas));
  const large = $derived(sides.some((side) => Math.max(bounds[side].width, bounds[side].height) > mostInText));
  const onCanvas = $derived(roomy || tool === 'edit' || large);
  const beside = $derived(tool === 'edit' || (open && (narrow || onCanvas)));
  const claim = $derived(drawn.claim);
  const shown = $derived({ ...drawn, names: onSides((side) => drawn.names[side] ?? names?.[sides.indexOf(side)]) });
  const [left, right] = $derived([shown.names.left, shown.names.right]);
  const spoken = $derived(
    left === right
      ? onSides((side) => `the ${side} net`)
      : { left: left ?? 'the left net', right: right ?? 'the right net' },
  );
  const editing = $derived(tool === 'edit');
  // Under `async` packets may also arrive at the other net's global channels, so a panel needs those drawn too.
  const widened = $derived(fromPanel && !editing && claim.semantics === 'async' ? playableNets(claim) : undefined);
  const overlay = $derived.by(() => {
    if (tones && !tool && !figure.edited) return onSides((side) => ({ tones: tones[side] }));
    return widened ? onSides((side) => ({ net: widened[side], ...fromPanel?.[side] })) : fromPanel;
  });

  $effect(() => {
    if (status === 'invalid' && !open) picked ??= 'edit';
  });

  // What was opened with a proof shows that proof.
  const withProof = $derived(roomy && draft.rewrites && figure.present.subject);
  $effect(() => void (withProof && (picked = 'prove')));

  onMount(() => {
    figure.wake();
    return figure.dispose;
  });
</script>

{#snippet judgement()}
  <p class="judgement caption" class:pinned={open}>
    {#if reading?.finished}
      {@const { finished } = reading}
      <span role="status">There is no claim to check yet.</span>
      <button type="button" class="button" onclick={() => figure.rewrite(finished)}>Add a check</button>
    {:else}
      <Verdict verdict={status} />
      {#if status === 'invalid'}<span>The drawing shows the last source that could be read.</span>
      {:else}<Relation {claim} />{/if}
    {/if}
  </p>
{/snippet}

<!-- The root takes the focus on a click, so that the keys for undo reach it after a drag. -->
<div
  class="claim-figure not-content"
  class:beside
  class:roomy
  class:editing
  class:on-canvas={onCanvas}
  class:low={low && !large}
  class:playing={tool !== undefined && !editing}
  class:stale={status === 'invalid' && !figure.shown}
  role="presentation"
  onfocusin={warm}
  {...undoKeys((direction) => figure[direction]())}
>
  <div class="layout" tabindex="-1">
    <div class="nets">
      {#if open}{@render judgement()}{/if}
      <Nets drawn={shown} {bounds} {spoken} {status} {onCanvas} {overlay} {controls} bind:hovered />
      {#if !open}{@render judgement()}{/if}
      {#if failure}
        <p class="notice error" role="alert">
          The checker stopped twice without an answer. Your work is safe. ({failure})
          <button type="button" class="button" onclick={retry}>Check again</button>
        </p>
      {/if}
      {#if reading && reading.statements.length > 1}
        <select
          class="field"
          aria-label="Claim"
          bind:value={() => draft.options.claim, (index) => figure.choose(index)}
        >
          {#each reading.statements as statement, i (i)}
            <option value={i}>Claim {i + 1} of {reading.statements.length}: {statement}</option>
          {/each}
        </select>
      {/if}
      {#if !open}{@render choices?.()}{/if}
      {@render children?.()}
      <Toolbar {figure} {offer} provable={roomy} bind:tool={() => tool, (next) => (picked = next)} />
      {#if tool}
        {#key tool}<ToolPanel
            {figure}
            {tool}
            asked={picked !== undefined}
            names={spoken}
            onoverlay={(...next) => ([fromPanel, controls] = next)}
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
            onedit={figure.type}
            lit={hovered}
            onhover={(name) => (hovered = name)}
          />
        </div>
      </div>
    {/if}
  </div>
</div>

<style>
  .claim-figure {
    container: figure / inline-size;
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
  .nets > :global(:not(.both-nets, .variants, .tool-panel.edit)) {
    width: 100%;
    max-width: var(--measure);
    margin: 0 auto;
  }

  .judgement {
    --control-height: 1.65rem;

    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-1) var(--space-2);
    text-align: center;
  }

  /* The controls stay with the canvas, ahead of whatever else the figure holds. */
  .editing .nets > :global(:is(.judgement, .both-nets, .tools, .tool-panel)) {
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
    --around: calc(8.25rem + var(--above-figure, 0rem));
    --tallest: 100svh;
  }

  .playing .layout {
    --around: 21rem;
  }

  @container figure (width < 36rem) {
    .claim-figure:not(.playing) .layout {
      --around: 15rem;
    }

    .claim-figure:not(.low) .layout {
      --tallest: 44rem;
    }
  }

  .claim-figure .nets > .pinned {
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
  @container figure (width < 36rem) {
    .pinned {
      min-height: 2.75rem;
    }
  }

  @media print {
    .claim-figure .nets > .pinned {
      position: static;
    }
  }

  @container figure (width >= 56rem) {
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
