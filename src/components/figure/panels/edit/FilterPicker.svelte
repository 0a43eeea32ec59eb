<script lang="ts">
  import { filterKinds, filterParts, type Filter, type FilterKind } from '../../../../engine/language/constructs.ts';
  import { normalName } from '../../../../engine/language/name.ts';
  import { filterNamesOf, type Net } from '../../../../engine/net/net.ts';
  import NameField from './NameField.svelte';

  interface Props {
    net: Net;
    filter: Filter | undefined;
    onpick: (filter: Filter | undefined) => void;
  }

  const { net, filter, onpick }: Props = $props();

  const labels: Record<FilterKind, string> = { satisfies: 'Only if', fails: 'Only if not', once: 'Only once, by' };

  const parts = $derived(filter && filterParts(filter));

  /** Filters tend to share a predicate, but each node has a memory of its own. */
  function nameFor(kind: FilterKind): string {
    const { names } = filterKinds[kind];
    if (parts && filterKinds[parts.kind].names === names) return parts.name;
    const taken = filterNamesOf(net, names);
    if (names === 'predicate') return taken[0] ?? 'p';
    for (let i = 1; ; i++) if (!taken.includes(`m${i}`)) return `m${i}`;
  }

  const pick = (kind: FilterKind | '') => onpick(kind ? filterKinds[kind].make(nameFor(kind)) : undefined);
</script>

<span class="toolbar tight">
  <select class="field" aria-label="Filter" title="Which packets pass" bind:value={() => parts?.kind ?? '', pick}>
    <option value="">No filter</option>
    {#each Object.entries(labels) as [kind, label] (kind)}<option value={kind}>{label}</option>{/each}
  </select>
  {#if parts}
    {@const { names, make } = filterKinds[parts.kind]}
    <NameField label="Name of the {names}" name={parts.name} onname={(name) => onpick(make(normalName(name)))} />
  {/if}
</span>
