<!-- The two nets as a figure in the text: at one scale, side by side or stacked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Box } from '../../../engine/layout/geometry.ts';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import Name from '../../drawing/Name.svelte';

  interface Props {
    bounds: Sides<Box>;
    names: Sides<string | undefined>;
    /** Both are drawn among the computers, and so stay legible at half a phone's width. */
    compact: boolean;
    net: Snippet<[Side]>;
    sign: Snippet;
  }

  const { bounds, names, compact, net, sign }: Props = $props();

  /** Side by side, the nets shrink to this scale at most. */
  const leastScale = $derived(compact ? 0.4 : 0.72);
  const signWidth = $derived(compact ? 24 : 44);

  const named = $derived(names.left !== undefined || names.right !== undefined);
  const width = $derived(bounds.left.width + bounds.right.width);
</script>

{#snippet column(side: Side)}
  <div class="side" style:flex-grow={bounds[side].width} data-side={side}>
    <div class="drawing">{@render net(side)}</div>
    {#if named}<p class="name"><Name name={names[side] ?? ''} /></p>{/if}
  </div>
{/snippet}

<div
  class={['both-nets', { named }]}
  style:--natural="{Math.round(width * (compact ? 0.85 : 1)) + signWidth + 40}px"
  style:--least="{Math.round(width * leastScale) + signWidth}px"
  style:--sign="{signWidth}px"
>
  {@render column('left')}
  <div class="sign">{@render sign()}</div>
  {@render column('right')}
</div>

<style>
  /* Each basis is either nothing or more than a row: all three stand in one line, or each on its own. */
  .both-nets {
    --basis: calc((var(--least) - 100%) * 999);

    display: flex;
    flex-wrap: wrap;
    width: 100%;
    max-width: var(--natural);
    margin-inline: auto;
  }

  .side {
    display: flex;
    flex-basis: var(--basis);
    flex-direction: column;
    min-width: 0;
  }

  .drawing {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
  }

  .name {
    height: 1.5rem;
    overflow: clip;
    font-size: 1rem;
    line-height: 1.5rem;
    text-align: center;
  }

  .sign {
    display: grid;
    flex: 0 1 max(var(--sign), var(--basis));
    place-items: center;
    min-height: 2.75rem;
  }

  .named .sign {
    padding-bottom: 1.5rem;
    min-height: 3.5rem;
  }
</style>
