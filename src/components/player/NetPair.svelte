<!-- Two named drawings that stay on screen together, and what is said about them. -->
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
    children: Snippet;
  }

  const { pair, view, children: said }: Props = $props();
  const { claim, layouts, names } = $derived(pair);
</script>

<div class="pair" class:tall={computersIn(layouts.left).length > 0}>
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
    </div>
  {/each}
  <div class="said">{@render said()}</div>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
  }

  .side {
    display: grid;
    grid-template-columns: 1.2em minmax(0, auto);
    justify-content: center;
    align-items: center;
  }

  .said {
    display: grid;
    grid-column: 1 / -1;
    align-content: start;
    gap: var(--space-1);
  }

  /* Tall nets shrink rather than stack. */
  .tall {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: var(--space-2);
  }

  .tall > .side {
    position: relative;
    align-items: start;
    grid-template-columns: minmax(0, 1fr);
  }

  .tall .name {
    position: absolute;
    inset: 0 auto auto 8%;
  }

  @media (width >= 44rem) {
    .pair {
      grid-template-columns: auto auto;
    }

    .tall {
      grid-template: auto / repeat(2, minmax(0, 1fr));
      column-gap: var(--space-4);
    }
  }
</style>
