<script lang="ts">
  import Name from '../../drawing/Name.svelte';
  import type { Glyph } from './typeset.ts';

  const { glyphs }: { glyphs: readonly Glyph[] } = $props();
</script>

<!-- prettier-ignore -->
<span class="glyphs">{#each glyphs as glyph, i (i)}{#if typeof glyph === 'string'}{glyph}{:else if 'name' in glyph}<Name name={glyph.name} />{:else}¤&NoBreak;<sup>{glyph.mark}</sup>&NoBreak;{/if}{/each}</span>

<style>
  .glyphs {
    font-family: var(--font-math-upright);
    font-weight: 400;
  }

  /* A name is enlarged to stand in prose. Here all is mathematics. */
  .glyphs > :global(span) {
    font-size: 1em;
  }

  sup,
  .glyphs :global(sub) {
    font-size: max(0.7em, 12px);
    line-height: 0;
  }
</style>
