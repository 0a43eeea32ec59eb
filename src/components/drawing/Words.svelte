<script lang="ts">
  import type { Phrase } from '../../engine/explanation/phrase.ts';
  import Name from './Name.svelte';

  const { text }: { text: Phrase } = $props();
</script>

{#each text as part, index (index)}{#if typeof part === 'string'}{part}{:else}<Name name={part.channel} />{/if}{/each}
