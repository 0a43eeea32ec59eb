<!-- A figure on the page: nets, verdict, tools and source. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { playableNets, sides, type Side } from '../../../engine/net/claim.ts';
  import Words from '../../drawing/Words.svelte';
  import { conditionsOf } from '../state/conditions.ts';
  import type { FigureState } from '../state/figure.svelte.ts';
  import { boundsOn } from '../state/frame.ts';
  import type { FigureProps } from '../state/props.ts';
  import { namesOf, onSides, spokenNames } from '../state/snapshot.ts';
  import type { Tool } from '../state/tools.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import SourceEditor from '../../editor/SourceEditor.svelte';
  import { undoKeys } from '../../editor/undo-keys.ts';
  import ToolPanel from './ToolPanel.svelte';
  import Nets from './Nets.svelte';
  import Reason from './Reason.svelte';
  import Toolbar from './Toolbar.svelte';

  interface Props extends Pick<FigureProps, 'open' | 'offer' | 'names' | 'reason' | 'children'> {
    figure: FigureState;
    /** The nets get the room of the screen, and can be edited unless another tool is open. */
    roomy?: boolean;
    /** The figure fills its parent, as in another site's frame. */
    framed?: boolean;
    /** The nets are the reader's, so what the page says of the figure steps aside. */
    own?: boolean;
    /** Stands in place of the verdict, and of all that would give it away. */
    secret?: Snippet;
    /** One-click changes to the source. */
    choices?: Snippet;
  }

  const { figure, open, offer, roomy, framed, own, secret, names, reason, choices, children }: Props = $props();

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
  const onCanvas = $derived(roomy || framed || tool === 'edit' || large);
  const beside = $derived(tool === 'edit' || (open && (narrow || onCanvas)));
  const claim = $derived(drawn.claim);
  const shown = $derived({ ...drawn, names: namesOf(drawn, names) });
  const spoken = $derived(spokenNames(shown.names));
  const editing = $derived(tool === 'edit');
  /** Above the source, the reason would push it about as the reader types. */
  const reasonAtSource = $derived(editing || (open && own));
  // Under `async` packets may also arrive at the other net's global channels, so a panel needs those drawn too.
  const widened = $derived(fromPanel && !editing && claim.semantics === 'async' ? playableNets(claim) : undefined);
  const overlay = $derived(widened ? onSides((side) => ({ net: widened[side], ...fromPanel?.[side] })) : fromPanel);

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
  <p class="judgement toolbar centred caption" class:pinned={open}>
    {#if reading?.finished}
      {@const { finished } = reading}
      <span role="status">There is no claim to check yet.</span>
      <button type="button" class="button" onclick={() => figure.rewrite(finished)}>Add a check</button>
    {:else}
      {#if !secret}<Verdict verdict={status} />{/if}
      {#if status === 'invalid'}<span>The drawing shows the last source that could be read.</span>
      {:else}<span><Words text={conditionsOf(claim)} /></span>{/if}
    {/if}
  </p>
{/snippet}

{#snippet why()}
  {#if tool !== 'explain' && tool !== 'game'}<Reason {figure} names={spoken} known={reason} />{/if}
{/snippet}

<!-- The root takes the focus on a click, so that the keys for undo reach it after a drag. -->
<div
  class="claim-figure not-content"
  class:beside
  class:roomy
  class:framed
  data-own={own || undefined}
  class:editing
  class:on-canvas={onCanvas}
  class:low={low && !large}
  class:playing={tool !== undefined && !editing}
  class:stale={status === 'invalid' && !figure.shown}
  role="presentation"
  onfocusin={warm}
  {...undoKeys((direction) => figure[direction]())}
>
  {#if own}<p class="eyebrow flag">Your variant</p>{/if}
  <div class="layout" tabindex="-1">
    <div class="nets">
      {#if open}{@render judgement()}{/if}
      <Nets
        drawn={shown}
        {bounds}
        {spoken}
        status={secret ? 'unknown' : status}
        {onCanvas}
        {overlay}
        {controls}
        bind:hovered
      />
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
      {@render choices?.()}
      {#if !reasonAtSource && !secret}{@render why()}{/if}
      {@render children?.()}
      <div class="dock" class:floating={tool && tool !== 'share' && !onCanvas}>
        {#if secret}{@render secret()}{:else}<Toolbar
            {figure}
            {offer}
            provable={!!roomy}
            bind:tool={() => tool, (next) => (picked = next)}
          />{/if}
        {#if tool}
          {#key tool}<ToolPanel
              {figure}
              {tool}
              asked={picked !== undefined}
              names={spoken}
              onrun={() => (picked = 'run')}
              onoverlay={(...next) => ([fromPanel, controls] = next)}
            />{/key}
        {/if}
      </div>
    </div>
    {#if open || editing}
      <div class="text">
        <SourceEditor
          source={draft.source}
          diagnostics={reading?.diagnostics ?? []}
          onedit={figure.type}
          lit={hovered}
          onhover={(name) => (hovered = name)}
        />
        {#if reasonAtSource}{@render why()}{/if}
      </div>
    {/if}
  </div>
</div>

<style>
  .claim-figure {
    position: relative;
    container: figure / inline-size;
    width: 100%;
  }

  /* In the margin above the figure, where it moves nothing. */
  .flag {
    position: absolute;
    inset: auto 0 100%;
    width: fit-content;
    margin: 0 auto;
    padding-inline: var(--space-2);
    border-radius: var(--radius);
    background: var(--unknown-wash);
    color: var(--unknown);
  }

  :global(figure:has([data-own]) > figcaption) {
    visibility: hidden;
  }

  .text > :global(.reason) {
    padding-top: var(--space-2);
  }

  .layout,
  .nets,
  .dock {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
  }

  /* So that a pinned verdict stays in view over the source too. */
  .nets {
    display: contents;
  }

  .text,
  .nets > :global(:not(.both-nets, .variants)) {
    width: 100%;
    max-width: var(--measure);
    margin: 0 auto;
  }

  .judgement {
    --control-height: 1.65rem;

    row-gap: var(--space-1);
    text-align: center;
  }

  /* The controls stay with the canvas, ahead of whatever else the figure holds. */
  .editing .nets > :global(:is(.judgement, .both-nets, .dock)) {
    order: -1;
  }

  .editing .nets > .dock {
    max-width: none;
  }

  .stale :global(svg.net) {
    opacity: 0.55;
  }

  /* The canvas leaves room on the screen for the verdict and the open tool, so nothing needs to float over it. */
  .layout {
    --around: 10rem;
    --tallest: 34rem;
    --canvas-height: clamp(17rem, 100svh - var(--around), var(--tallest));

    outline: none;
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

    /* The text may take two lines, and the nets should not move when it does. */
    .pinned {
      min-height: 2.75rem;
    }

    /* Where the nets are stacked, the tools and the open panel stay at hand while the reader scrolls between them. */
    .floating {
      position: sticky;
      bottom: 0;
      gap: 0;
      max-height: 46svh;
      padding-bottom: var(--space-2);
      background: var(--paper);
    }
  }

  @media screen {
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
    .beside.roomy .text {
      --source-height: 0;
      --source-most: none;

      display: grid;
      grid-template: minmax(8rem, 1fr) auto auto / minmax(0, 1fr);
      height: calc(var(--canvas-height) + 2.65rem);
    }

    .beside .nets {
      display: flex;
      grid-area: 1 / 2;
    }
  }

  /* The nets take the room that the rest leaves. */
  .framed,
  .framed .layout,
  .framed .nets {
    --canvas-height: auto;
    --source-most: 70svh;

    gap: var(--space-1);
    height: 100%;
  }

  .framed .layout {
    grid-template-rows: 100%;
    overflow-y: auto;
  }

  .framed :global(.both-nets) {
    flex: 1 0 9rem;
    min-height: 0;
  }

  .framed.playing .dock {
    flex: none;
    max-height: 45%;
  }
</style>
