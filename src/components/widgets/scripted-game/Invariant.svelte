<!-- The two things that the defender of the theorem keeps equal, as they stand in each net. -->
<script lang="ts">
  import { channel, joined, type Phrase } from '../../../engine/explanation/phrase.ts';
  import { sides, type Side } from '../../../engine/net/claim.ts';
  import type { Marking } from '../../../engine/net/firing.ts';
  import { globalsOf, localsOf } from '../../../engine/net/net.ts';
  import Name from '../../drawing/Name.svelte';
  import Words from '../../drawing/Words.svelte';
  import type { DrawnPair } from '../../player/pair.ts';

  const { pair, markingOn }: { pair: DrawnPair; markingOn: (side: Side) => Marking } = $props();

  function inInboxes(side: Side): Phrase {
    const held = globalsOf(pair.claim[side])
      .sort()
      .flatMap((name) => {
        const packets = markingOn(side).get(name) ?? 0;
        return packets > 0 ? [[...channel(name), packets > 1 ? `×${packets}` : '']] : [];
      });
    return held.length > 0 ? joined(held, ' ') : ['none'];
  }

  const inTransit = (side: Side): Phrase => [
    localsOf(pair.claim[side]).some((name) => markingOn(side).has(name)) ? 'some' : 'none',
  ];

  const rows = { 'In inboxes': inInboxes, 'In transit': inTransit };
</script>

<table class="ui needs-script">
  <thead>
    <tr>
      <th scope="col">Packets</th>
      {#each sides as side (side)}<th scope="col"><Name name={pair.names[side]} /></th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each Object.entries(rows) as [heading, cellOn] (heading)}
      <tr data-equal={JSON.stringify(cellOn('left')) === JSON.stringify(cellOn('right'))}>
        <th scope="row">{heading}</th>
        {#each sides as side (side)}<td><Words text={cellOn(side)} /></td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    text-align: center;
  }

  th {
    color: var(--ink-soft);
    font-weight: 500;
  }

  th:first-child {
    width: 5.5em;
    text-align: start;
  }

  tbody > tr {
    border-top: 1px solid var(--rule);
  }

  td {
    color: var(--equivalent);
    font-weight: 600;
  }

  [data-equal='false'] > td {
    color: var(--tone-3);
  }
</style>
