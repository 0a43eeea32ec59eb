<script lang="ts">
  import type { Clause } from '../../../../engine/explanation/clause.ts';
  import ClauseList from './ClauseList.svelte';
  import Words from '../../../drawing/Words.svelte';

  const { items }: { items: readonly Clause[] } = $props();
</script>

<ul>
  {#each items as item (item)}
    <li>
      <Words text={item.text} />
      {#if item.items.length > 0}<ClauseList items={item.items} />{/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    padding-inline-start: 1.3em;
  }
</style>
