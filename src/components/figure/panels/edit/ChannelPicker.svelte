<!-- Picks a channel to connect to. A button confirms, because arrow keys change a list's value as they pass. -->
<script lang="ts">
  import type { Net } from '../../../../engine/net/net.ts';

  interface Props {
    net: Net;
    /** The channel that the connection starts at. It is listed last. */
    source: string;
    label: string;
    action: string;
    onpick: (name: string) => void;
  }

  const { net, source, label, action, onpick }: Props = $props();

  const names = $derived([
    ...net.channels
      .map(({ name }) => name)
      .filter((name) => name !== source)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
    source,
  ]);
  let choice = $derived(names[0]!);
</script>

<span class="toolbar tight">
  <label class="choice">
    {label}
    <select class="field" bind:value={choice}>
      {#each names as name (name)}<option>{name}</option>{/each}
    </select>
  </label>
  <button type="button" class="button" onclick={() => onpick(choice)}>{action}</button>
</span>

<style>
  select {
    max-width: 8rem;
    font-family: var(--font-mono);
  }
</style>
