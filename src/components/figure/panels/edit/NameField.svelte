<script lang="ts">
  const { label, name, onname }: { label: string; name: string; onname: (name: string) => void } = $props();

  let typed = $derived(name);
</script>

<!-- While nothing is typed here, the keys for undo are the figure's. -->
<input
  class="field"
  aria-label={label}
  title={label}
  data-untyped={typed === name || undefined}
  spellcheck="false"
  autocapitalize="off"
  autocomplete="off"
  enterkeyhint="done"
  bind:value={typed}
  onchange={() => onname(typed.trim())}
/>

<style>
  .field {
    width: 4.5rem;
    font-family: var(--font-mono);
  }
</style>
