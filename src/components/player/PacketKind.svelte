<!-- Which predicates a packet satisfies. It shows nothing where there are no filters. -->
<script lang="ts">
  import type { Assignment } from '../../engine/net/claim.ts';

  interface Props {
    predicates: readonly string[];
    assignment: Assignment;
    onchange: (assignment: Assignment) => void;
  }

  const { predicates, assignment, onchange }: Props = $props();

  const toggle = (toggled: string) => onchange(predicates.filter((p) => assignment.includes(p) !== (p === toggled)));
</script>

{#if predicates.length > 0}
  <div class="toolbar" role="group" aria-label="Kind of packet">
    {#each predicates as predicate (predicate)}
      <label class="choice">
        <input type="checkbox" checked={assignment.includes(predicate)} onchange={() => toggle(predicate)} />
        <span>Packets satisfy <i>{predicate}</i></span>
      </label>
    {/each}
  </div>
{/if}
