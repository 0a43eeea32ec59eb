<!-- The moves of one net as buttons, for those who would rather read them than find them on the drawing. -->
<script lang="ts">
  import { netName, plainText } from '../../engine/explanation/phrase.ts';
  import type { Move } from '../../engine/net/firing.ts';
  import Words from '../drawing/Words.svelte';
  import { isWasted, moveKey } from './run.ts';
  import { byGesture, gestureNames, moveLabel, moveObject } from './wording.ts';

  const { name, moves, onmove }: { name: string; moves: readonly Move[]; onmove: (move: Move) => void } = $props();

  const pageSize = 16;
  let pages = $state(1);

  /** At first it holds back inputs that are lost at once, unless there are no others. */
  function shownOf(group: readonly Move[]): readonly Move[] {
    const useful = pages > 1 || group.every(isWasted) ? group : group.filter((move) => !isWasted(move));
    return useful.slice(0, pages * pageSize);
  }
</script>

<div class="moves ui" role="group" aria-label="Moves of {name}" tabindex="-1">
  <p class="eyebrow" aria-hidden="true">Moves of <Words text={netName(name)} /></p>
  {#each byGesture(moves) as [gesture, group] (gesture)}
    {@const shown = shownOf(group)}
    <span class="gesture" aria-hidden="true">{gestureNames[gesture]}</span>
    <div class="options">
      {#each shown as move (moveKey(move))}
        <button class="button" aria-label={plainText(moveLabel(move, group))} onclick={() => onmove(move)}>
          <span><Words text={moveObject(move, group)} /></span>
        </button>
      {/each}
      {#if group.length > shown.length}
        <button class="button quiet" onclick={() => (pages *= 4)}>
          {group.length - shown.length} more
        </button>
      {/if}
    </div>
  {:else}
    <p class="caption">No move is possible.</p>
  {/each}
</div>

<style>
  .moves {
    display: grid;
    grid-template-columns: 5.25rem minmax(0, 1fr);
    align-content: start;
    align-items: baseline;
    gap: var(--space-1) var(--space-2);
    outline: none;
  }

  p {
    grid-column: 1 / -1;
  }

  /* Capitals would change a name. */
  .eyebrow > :global(span) {
    text-transform: none;
  }

  .gesture {
    color: var(--ink-soft);
  }

  .options {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  button {
    min-width: var(--control-height);
    padding-inline: 0.6em;
    font-weight: 400;
  }
</style>
