<!-- Two named drawings that stay on screen together, and what is said about them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sides, type Side, type Sides } from '../../engine/net/claim.ts';
  import Name from '../drawing/Name.svelte';

  interface Props {
    names: Sides<string>;
    /** The nets are taller than wide: they shrink rather than stack, and the children use the room under the right one. */
    tall?: boolean;
    drawing: Snippet<[Side]>;
    children: Snippet;
  }

  const { names, tall, drawing, children }: Props = $props();
</script>

<div class="pair" class:tall>
  {#each sides as side (side)}
    <div class="side" data-side={side}>
      <div class="name"><Name name={names[side]} /></div>
      {@render drawing(side)}
    </div>
  {/each}
  <div class="said">{@render children()}</div>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
  }

  .side {
    display: grid;
    grid-template-columns: 1.2em minmax(0, 1fr);
    align-items: center;
  }

  .said {
    display: grid;
    grid-column: 1 / -1;
    align-content: start;
    gap: var(--space-1);
  }

  .tall {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: 0;
  }

  .tall > .side {
    position: relative;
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
      grid-template: auto 1fr / 18rem minmax(0, 1fr);
      column-gap: var(--space-4);
    }

    .tall > [data-side='left'] {
      grid-row: 1 / 3;
      align-items: start;
    }

    .tall > .said {
      grid-column: 2;
    }
  }
</style>
