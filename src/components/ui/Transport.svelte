<!-- The buttons for stepping and playing: one for each method that `of` has. Children follow them in the same row. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';

  interface Controlled {
    readonly atStart: boolean;
    readonly atEnd?: boolean;
    readonly playing?: boolean;
    play?(): void;
    pause?(): void;
    /** Back and Next walk through given steps; Undo takes back one that the reader chose. */
    back?(): void;
    next?(): void;
    undo?(): void;
    reset?(): void;
  }

  const { of, primary, children }: { of: Controlled; primary?: 'play' | 'next'; children?: Snippet } = $props();

  const labels = { back: 'Back', next: 'Next', undo: 'Undo', reset: 'Reset' };
  const actions = $derived((['back', 'next', 'undo', 'reset'] as const).filter((action) => of[action]));

  onDestroy(() => of.pause?.());
</script>

<div class="transport toolbar needs-script">
  {#if of.play}
    <button
      type="button"
      class={['button play', { primary: primary === 'play' }]}
      onclick={() => (of.playing ? of.pause?.() : of.play?.())}
    >
      {of.playing ? 'Pause' : 'Play'}
    </button>
  {/if}
  {#each actions as action (action)}
    {@const spent = action === 'next' ? !!of.atEnd : of.atStart}
    <!-- Not `disabled`, which would drop the focus at the last step. -->
    <button
      type="button"
      class={['button', action === primary ? 'primary' : 'quiet']}
      aria-disabled={spent}
      onclick={() => spent || of[action]?.()}
    >
      {labels[action]}
    </button>
  {/each}
  {@render children?.()}
</div>

<style>
  .transport {
    justify-content: var(--justify, start);
  }

  .play {
    min-width: 5em;
  }
</style>
