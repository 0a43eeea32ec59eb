<!-- Whose turn it is and what there is to do. Screen readers hear each turn, but not each move of the checker. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Assignment, Sides } from '../../../../engine/net/claim.ts';
  import { followMoves } from '../../../player/follow.ts';
  import MoveStory from '../../../player/MoveStory.svelte';
  import type { Playback } from '../../../player/playback.svelte.ts';

  interface Props {
    /** What the reader is asked to do. Without it, the game is over. */
    heading: string | undefined;
    playback: Playback;
    /** The worker has been asked for the checker's moves, or could not give them. */
    thinking: boolean;
    failed: boolean;
    assignment: Assignment;
    names: Sides<string>;
    children: Snippet;
  }

  const { heading, playback, thinking, failed, assignment, names, children }: Props = $props();

  const headings = $derived({ reader: heading, checker: 'The checker moves', over: 'The checker wins' });
  const turn = $derived(thinking || playback.playing ? 'checker' : heading ? 'reader' : 'over');
</script>

{#if failed}<p class="notice error" role="alert">The checker could not work out its moves on these nets.</p>{/if}
<div
  class={['turn notice', { error: turn === 'over' }]}
  data-turn={turn}
  aria-live="polite"
  aria-atomic="true"
  {@attach followMoves(playback)}
>
  <strong>{headings[turn]}</strong>
  {#if turn !== 'checker'}
    {@render children()}
  {:else if playback.playing && playback.latest}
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
</style>
