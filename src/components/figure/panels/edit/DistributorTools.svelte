<script lang="ts">
  import type { Edit } from '../../../../engine/net/edit.ts';
  import type { Distributor, Net } from '../../../../engine/net/net.ts';
  import Name from '../../../drawing/Name.svelte';
  import Icon from '../../../ui/Icon.svelte';
  import ChannelPicker from './ChannelPicker.svelte';
  import FilterPicker from './FilterPicker.svelte';

  const { net, distributor, onedit }: { net: Net; distributor: Distributor; onedit: (edit: Edit) => void } = $props();
</script>

<span class="toolbar tight">
  <span>From <Name name={distributor.source} /> to</span>
  {#each distributor.targets as target, i (i)}
    <button
      type="button"
      class="button"
      aria-label="Remove target {target}"
      title="Remove this target"
      onclick={() => onedit({ kind: 'remove target', distributor, target })}
    >
      <Name name={target} /><Icon name="close" />
    </button>
  {:else}
    nowhere
  {/each}
</span>
<ChannelPicker
  {net}
  source={distributor.source}
  label="Also to"
  action="Add target"
  onpick={(target) => onedit({ kind: 'add target', distributor, target })}
/>
<FilterPicker
  {net}
  filter={distributor.filter}
  onpick={(filter) => onedit({ kind: 'replace distributor', distributor, by: { ...distributor, filter } })}
/>
<button type="button" class="button" onclick={() => onedit({ kind: 'delete distributor', distributor })}>Delete</button>

<style>
  .toolbar .button {
    padding-inline: 0.55em 0.35em;
  }
</style>
