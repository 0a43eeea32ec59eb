<!-- What was assumed or left out in reading a graph, with a switch for each thing that the reader can settle. -->
<script lang="ts">
  import type { GraphReading } from '../../../engine/formats/graphs/read.ts';
  import Message from '../../editor/Message.svelte';
  import type { GraphSource } from './graph-source.ts';

  interface Props {
    source: GraphSource;
    reading: GraphReading | undefined;
    onchange: (source: GraphSource) => void;
  }

  const { source, reading, onchange }: Props = $props();
  const { twoWay, leaveOut } = $derived(source);
</script>

{#snippet choice(label: string, checked: boolean, change: Partial<GraphSource>)}
  <label class="choice">
    <input type="checkbox" {checked} onchange={() => onchange({ ...source, ...change })} />
    {label}
  </label>
{/snippet}

<div role="group" aria-label="What was assumed">
  {#each reading?.notes ?? [] as note (note)}<p class="caption"><Message text={note} /></p>{/each}
  {#if reading?.leavesDirectionOpen || twoWay}{@render choice('Links go both ways', twoWay, { twoWay: !twoWay })}{/if}
  {#each reading?.doubts ?? leaveOut as doubt (doubt)}
    {@const toggled = leaveOut.includes(doubt) ? leaveOut.filter((other) => other !== doubt) : [...leaveOut, doubt]}
    {@render choice(`Leave out ${doubt}`, leaveOut.includes(doubt), { leaveOut: toggled })}
  {/each}
</div>

<style>
  div {
    display: grid;
    padding-inline-start: var(--space-3);
    border-inline-start: 2px solid var(--rule-strong);
  }

  p {
    margin: 0 0 var(--space-2);
  }
</style>
