<!-- What a verdict is about: the relation, the lossy channels, and the semantics unless it is the default. -->
<script lang="ts">
  import type { Claim } from '../../../engine/net/claim.ts';
  import Name from '../../drawing/Name.svelte';

  const { claim }: { claim: Claim } = $props();

  const { relation, lossy, semantics } = $derived(claim);
  const listed = $derived(lossy.length > 5 ? [...lossy.slice(0, 2), undefined, lossy.at(-1)] : lossy);
</script>

<span>
  under {relation} bisimilarity{#each listed as name, i (i)}{i === 0 ? ' up to loss in ' : ', '}{#if name}<Name
        {name}
      />{:else}…{/if}{/each}{semantics === 'async' ? ', with async semantics' : ''}
</span>
