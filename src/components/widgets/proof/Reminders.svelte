<script lang="ts">
  import { definitionOf, lemmas } from '../../../engine/rewriting/lemma.ts';
</script>

<dl class="caption">
  {#each lemmas.map(definitionOf) as { name, gist } (name)}
    <dt>{name}</dt>
    <dd>{gist}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-3);
    line-height: 1.45;
  }

  dt {
    font-weight: 600;
  }
</style>
