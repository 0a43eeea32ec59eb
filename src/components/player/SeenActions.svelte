<!-- What an observer has seen of each net: its inputs and outputs, and under strong bisimilarity its silent steps too. -->
<script lang="ts">
  import { streaksOf } from '../../engine/explanation/clause.ts';
  import { channelOf, isInput } from '../../engine/explanation/formula.ts';
  import { netSubject, phrase } from '../../engine/explanation/phrase.ts';
  import { sides, type Relation, type Side, type Sides } from '../../engine/net/claim.ts';
  import { actionOf, type Action, type Move } from '../../engine/net/firing.ts';
  import Words from '../drawing/Words.svelte';

  interface Props {
    names: Sides<string>;
    relation: Relation;
    movesOn: (side: Side) => readonly Move[];
    /** What one net should have shown next, and cannot. */
    missing?: { side: Side; action: Action };
  }

  const { names, relation, movesOn, missing }: Props = $props();

  const mostShown = 5;

  const isSeen = (action: Action) => relation === 'strong' || action !== 'tau';
  const label = (action: Action) =>
    action === 'tau' ? ['silent step'] : phrase`${isInput(action) ? 'in' : 'out'} at ${channelOf(action)}`;
</script>

<div class="seen-actions" role="group" aria-label="Seen from outside">
  <p class="eyebrow" aria-hidden="true">Seen from outside</p>
  {#each sides as side (side)}
    {@const streaks = streaksOf(movesOn(side).map(actionOf).filter(isSeen))}
    <span class="net"><Words text={netSubject(names[side])} /></span>
    <p class="row" data-seen={side}>
      {#if streaks.length > mostShown}<span>…</span>{/if}
      {#each streaks.slice(-mostShown) as { action, count }, index (index)}
        <span class="action"><Words text={label(action)} />{count > 1 ? ` × ${count}` : ''}</span>
      {/each}
      {#if missing?.side === side}
        <span class="action missing">impossible: <Words text={label(missing.action)} /></span>
      {:else if streaks.length === 0}
        <span class="none">nothing yet</span>
      {/if}
    </p>
  {/each}
</div>

<style>
  .seen-actions {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-1) var(--space-3);
  }

  .eyebrow {
    grid-column: 1 / -1;
  }

  .net {
    max-width: 8em;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  .row > span {
    border: 1px solid transparent;
  }

  .action {
    padding-inline: 0.6em;
    border-radius: 1em;
    background: var(--paper-sunken);
  }

  .row > .missing {
    border: 1px dashed currentColor;
    background: var(--different-wash);
    color: var(--different);
  }

  .none {
    color: var(--ink-faint);
  }
</style>
