<!-- Whose turn it is and what there is to do. Screen readers hear each turn, but not each move of the checker. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assignment, Sides } from '../../../../engine/net/claim.ts';
  import MoveStory from '../../../player/MoveStory.svelte';
  import type { Playback } from '../../../player/playback.svelte.ts';

  interface Props {
    /** What the reader is asked to do. Without it, the game is over. */
    heading: string | undefined;
    playback: Playback;
    assignment: Assignment;
    names: Sides<string>;
    children: Snippet;
  }

  const { heading, playback, assignment, names, children }: Props = $props();

  const headings = $derived({ reader: heading, checker: 'The checker moves', over: 'The checker wins' });
  const turn = $derived(playback.playing ? 'checker' : heading ? 'reader' : 'over');
</script>

<div class={['turn notice', { error: turn === 'over' }]} data-turn={turn} aria-live="polite" aria-atomic="true">
  <strong>{headings[turn]}</strong>
  {#if !playback.playing}
    {@render children()}
  {:else if playback.latest}
    {@const { side, move } = playback.latest}
    <p aria-hidden="true">
      <MoveStory name={names[side]} {move} {assignment} after={playback.markings[side]} />
    </p>
  {/if}
</div>

<style>
  .turn {
    min-height: 6em;
    font-size: var(--text-md);
  }

  [data-turn='checker'] {
    border-color: var(--rule-strong);
    background: var(--paper-sunken);
  }

  strong {
    font-weight: 600;
  }

  .turn :global(p) {
    margin: 0;
  }
</style>
