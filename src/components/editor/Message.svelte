<!-- A message of the engine, in which source text stands between backticks. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split('`') as part, i (i)}{#if i % 2 === 1}<code>{part}</code>{:else}{part}{/if}{/each}

<style>
  code {
    font-family: var(--font-mono);
    overflow-wrap: anywhere;
  }
</style>
