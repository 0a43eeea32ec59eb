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
    if (width === 0 || height === 0) return undefined;
    const before = last?.subject === subject ? last?.framing : undefined;
    last = { subject, framing: frameBoth({ width, height }, bounds, before) };
    return last.framing;
  });

  /** The server knows no size. It splits the canvas for a phone and for a desk, and the styles choose. */
  const [phone, desk] = $derived(
    framing
      ? [framing, framing]
      : [
          { width: 358, height: 604 },
          { width: 800, height: 560 },
        ].map((size) => frameBoth(size, bounds)),
  );
</script>

<div
  class={['both-nets canvas', { 'stacked-on-phone': phone.stacked, 'stacked-on-desk': desk.stacked }]}
  style:--share-on-phone="{100 * phone.share}%"
  style:--share-on-desk="{100 * desk.share}%"
  style:--viewport-heading="{paneHeading}px"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#each sides as side (side)}
    <div class="pane" data-side={side}>
      <Viewport frame={(framing?.views ?? bounds)[side]} name={spoken[side]} {subject}>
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
  /* `--stacked` is 1 or 0. */
  .canvas {
    --share: var(--share-on-desk);
    --stacked: 0;
    --x: calc(var(--share) * (1 - var(--stacked)));
    --y: calc(var(--share) * var(--stacked));

    position: relative;
    height: var(--canvas-height);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper-raised);
  }

  .stacked-on-desk {
    --stacked: 1;
  }

  @container figure (width < 36rem) {
    .canvas {
      --share: var(--share-on-phone);
      --stacked: 0;
    }

    .stacked-on-phone {
      --stacked: 1;
    }
  }

  .pane {
    position: absolute;
    width: calc(var(--x) + 100% * var(--stacked));
    height: calc(var(--y) + 100% * (1 - var(--stacked)));
  }

  .pane + .pane {
    inset: var(--y) 0 0 var(--x);
    width: auto;
    height: auto;
    box-shadow: calc(-1px * (1 - var(--stacked))) calc(-1px * var(--stacked)) var(--rule);
  }

  .name {
    max-width: 45%;
    padding-inline: var(--space-3) var(--space-1);
    overflow: clip;
    font-size: 1rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .sign {
    position: absolute;
    top: calc(var(--y) + 50% * (1 - var(--stacked)));
    left: calc(var(--x) + 50% * var(--stacked));
    display: grid;
    padding-inline: var(--space-1);
    background: var(--paper-raised);
    translate: -50% -50%;
    pointer-events: none;
  }
</style>
