<!-- Two named drawings that stay on screen together: side by side where they fit, and else one above the other. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { computersIn } from '../../engine/layout/computers.ts';
  import { sides, type Side } from '../../engine/net/claim.ts';
  import Name from '../drawing/Name.svelte';
  import NetView from '../drawing/NetView.svelte';
  import type { NetViewProps } from '../drawing/props.ts';
  import type { DrawnPair } from './pair.ts';

  interface Props {
    pair: DrawnPair;
    view: (side: Side) => Partial<NetViewProps>;
    under?: Snippet<[Side]>;
  }

  const { pair, view, under }: Props = $props();
  const { claim, layouts, names } = $derived(pair);
</script>

<div class="pair" class:networks={computersIn(layouts.left).length > 0}>
  {#each sides as side (side)}
    <div class="side" data-side={side}>
      <div class="name"><Name name={names[side]} /></div>
      <NetView
        net={claim[side]}
        lossy={claim.lossy}
        layout={layouts[side]}
        title="The net {names[side]}"
        {...view(side)}
      />
      {#if under}<div class="under">{@render under(side)}</div>{/if}
    </div>
  {/each}
</div>

<style>
  .pair {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-evenly;
    gap: var(--space-2) var(--space-3);
  }

  .side {
    display: grid;
    grid-template: 1fr auto / auto minmax(0, auto);
    align-items: center;
  }

  .name {
    width: 1.6em;
    margin-inline-end: var(--space-2);
    border-radius: var(--radius);
    background: var(--paper-sunken);
    line-height: 1.6;
    text-align: center;
  }

  .under {
    grid-column: 1 / -1;
    margin-top: var(--space-2);
  }

  /* The two networks shrink, since one above the other they would not fit a screen. */
  .networks > .side {
    position: relative;
    flex: 1 1 0;
    grid-template-columns: minmax(0, 1fr);
  }

  .networks .name {
    position: absolute;
    inset: 0 auto auto 8%;
  }
</style>
