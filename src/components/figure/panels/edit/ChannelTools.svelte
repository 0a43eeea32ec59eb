<script lang="ts">
  import type { Edit } from '../../../../engine/net/edit.ts';
  import { bridge, isDuplicator, isLoser, type Channel, type Net } from '../../../../engine/net/net.ts';
  import ChannelPicker from './ChannelPicker.svelte';
  import NameField from './NameField.svelte';

  const { net, channel, onedit }: { net: Net; channel: Channel; onedit: (edit: Edit) => void } = $props();

  const { name, local } = $derived(channel);
  const own = $derived(net.distributors.filter(({ source }) => source === name));
  const switches = $derived([
    { kind: 'set loser', label: 'Loser', hint: 'May lose packets', on: own.some(isLoser) },
    { kind: 'set duplicator', label: 'Duplicator', hint: 'May copy packets', on: own.some(isDuplicator) },
    { kind: 'set local', label: 'Local', hint: 'Hidden from outside', on: local },
  ] as const);
</script>

<NameField label="Name" {name} onname={(to) => onedit({ kind: 'rename channel', name, to })} />
<span class="toolbar">
  {#each switches as { kind, label, hint, on } (kind)}
    <label class="choice toolbar tight" title={hint}>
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
