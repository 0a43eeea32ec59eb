<!-- Two drawings with their headings, side by side where there is room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sides, type Side } from '../../engine/net/claim.ts';

  interface Props {
    heading: Snippet<[Side]>;
    drawing: Snippet<[Side]>;
    /** Shrink rather than stack: a move in one net is answered in the other. */
    together?: boolean;
  }

  const { heading, drawing, together }: Props = $props();
</script>

<div class="pair" class:together>
  {#each sides as side (side)}
    <div class="side" data-side={side}>
      <div class="heading">{@render heading(side)}</div>
      {@render drawing(side)}
    </div>
  {/each}
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr));
    gap: var(--space-5);
    max-width: 44rem;
    margin-inline: auto;
  }

  .together {
    grid-template-columns: 1fr 1fr;
    gap: 0;
  }

  .side {
    display: grid;
    grid-template: auto 1fr / minmax(0, 1fr);
    align-items: center;
    gap: var(--space-2);
  }

  .heading {
    text-align: center;
  }
</style>
