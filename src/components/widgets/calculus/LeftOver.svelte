<!-- What each of two terms has that the other lacks, once the laws have done all they can. -->
<script lang="ts">
  import type { NormalForm } from '../../../engine/calculus/pairing.ts';
  import { inParallel } from '../../../engine/calculus/process.ts';
  import { sides, type Sides } from '../../../engine/net/claim.ts';
  import Glyphs from './Glyphs.svelte';
  import { typesetFlat } from './typeset.ts';

  const { leftOver }: { leftOver: Sides<NormalForm> } = $props();
</script>

<dl>
  {#each sides as side (side)}
    {@const { distributors, locals } = leftOver[side]}
    <dt class="caption">Only on the {side}</dt>
    <dd data-only={side}>
      {#if distributors.length === 0}
        <span class="caption">nothing</span>
      {:else}
        <Glyphs glyphs={typesetFlat(inParallel(distributors)).flatMap(({ glyphs }) => glyphs)} />
      {/if}
      {#if locals.length > 0}
        <span class="caption">with local</span>
        <Glyphs glyphs={locals.flatMap((name) => [', ', { name }]).slice(1)} />
      {/if}
    </dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-2) var(--space-4);
  }

  dd {
    font-size: 1.0625rem;
    line-height: 1.7;
  }

  @media (width < 36rem) {
    dl {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
  }
</style>
