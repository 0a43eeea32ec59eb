<script lang="ts">
  import type { Edit } from '../../../engine/net/edit.ts';
  import { bridge, isDuplicator, isLoser, type Channel, type Net } from '../../../engine/net/net.ts';
  import ChannelPicker from './ChannelPicker.svelte';

  const { net, channel, onedit }: { net: Net; channel: Channel; onedit: (edit: Edit) => void } = $props();

  const { name, local } = $derived(channel);
  const own = $derived(net.distributors.filter(({ source }) => source === name));
  const switches = $derived([
    { kind: 'set loser', label: 'Loser', on: own.some(isLoser) },
    { kind: 'set duplicator', label: 'Duplicator', on: own.some(isDuplicator) },
    { kind: 'set local', label: 'Local', on: local },
  ] as const);
</script>

<input
  class="field"
  aria-label="Name"
  title="Name"
  value={name}
  spellcheck="false"
  autocapitalize="off"
  autocomplete="off"
  enterkeyhint="done"
  onchange={({ currentTarget }) => onedit({ kind: 'rename channel', name, to: currentTarget.value.trim() })}
/>
<span class="toolbar">
  {#each switches as { kind, label, on } (kind)}
    <label class="choice">
      <input type="checkbox" bind:checked={() => on, (checked) => onedit({ kind, name, on: checked })} />{label}
    </label>
  {/each}
</span>
<ChannelPicker
  {net}
  source={name}
  label="To"
  action="Add bridge"
  onpick={(target) => onedit({ kind: 'add distributor', distributor: bridge(name, target) })}
/>
<button type="button" class="button" onclick={() => onedit({ kind: 'delete channel', name })}>Delete</button>

<style>
  .field {
    width: 4.5rem;
    font-family: var(--font-mono);
  }

  .choice {
    gap: var(--space-1);
  }
</style>
