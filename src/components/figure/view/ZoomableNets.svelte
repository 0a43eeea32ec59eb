<!-- The two nets as a place to work in: both in view whatever their size, each to zoom and pan. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Box } from '../../../engine/layout/geometry.ts';
  import { sides, type Side, type Sides } from '../../../engine/net/claim.ts';
  import { frameBoth, paneHeading, type Framing } from '../state/frame.ts';
  import Name from '../../drawing/Name.svelte';
  import Viewport from '../../ui/Viewport.svelte';

  interface Props {
    bounds: Sides<Box>;
    names: Sides<string | undefined>;
    /** What to call the nets within a sentence. */
    spoken: Sides<string>;
    /** The nets are framed afresh when this changes. */
    subject: unknown;
    net: Snippet<[Side, Box]>;
    sign: Snippet;
    /** Stands beside the name of each net. */
    controls: Snippet<[Side]> | undefined;
  }

  const { bounds, names, spoken, subject, net, sign, controls }: Props = $props();

  let [width, height] = $state([0, 0]);
  let last: { subject: unknown; framing: Framing } | undefined;
  const framing = $derived.by(() => {
    // The server knows no size.
    if (width === 0 || height === 0) return { stacked: false, share: 0.5, views: bounds };
    const before = last?.subject === subject ? last?.framing : undefined;
    last = { subject, framing: frameBoth({ width, height }, bounds, before) };
    return last.framing;
  });
</script>

<div
  class={['both-nets canvas', { stacked: framing.stacked }]}
  style:--share="{100 * framing.share}%"
  style:--viewport-heading="{paneHeading}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#each sides as side (side)}
    <div class="pane" data-side={side}>
      <Viewport frame={framing.views[side]} name={spoken[side]} {subject}>
        {#snippet heading()}
          <span class="name"><Name name={names[side] ?? ''} /></span>
          {@render controls?.(side)}
        {/snippet}
        {#snippet children(view)}{@render net(side, view)}{/snippet}
      </Viewport>
    </div>
  {/each}
  <div class="sign">{@render sign()}</div>
</div>

<style>
  .canvas {
    position: relative;
    display: grid;
    grid-template: 100% / var(--share) minmax(0, 1fr);
    height: var(--canvas-height);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper-raised);
  }

  .stacked {
    grid-template: var(--share) minmax(0, 1fr) / 100%;
  }

  .pane + .pane {
    box-shadow: -1px 0 var(--rule);
  }

  .stacked > .pane + .pane {
    box-shadow: 0 -1px var(--rule);
  }

  .name {
    min-width: 0;
    padding-inline: var(--space-3) var(--space-1);
    overflow: clip;
    font-size: 1rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .sign {
    position: absolute;
    top: 50%;
    left: var(--share);
    display: grid;
    padding-block: var(--space-2);
    background: var(--paper-raised);
    translate: -50% -50%;
    pointer-events: none;
  }

  .stacked > .sign {
    top: var(--share);
    left: 50%;
    height: 0;
    align-content: center;
    padding: 1px var(--space-2);
  }
</style>
