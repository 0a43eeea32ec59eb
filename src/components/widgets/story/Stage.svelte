<!-- The room that a beat's picture has, with its caption and its two buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** It holds both networks, which bring their own captions. */
    pair?: boolean;
    children: Snippet;
    caption?: Snippet;
    /** The caption asks the reader to do something. */
    asks?: boolean;
    /** Absent while the picture is as it started. */
    onreset?: () => void;
    /** The one thing that the beat offers besides its picture. */
    action?: { label: string; primary?: boolean; press: () => void };
    /** Leaves out Reset, for a picture that has no start to return to. */
    endless?: boolean;
  }

  const { pair = false, children, caption, asks, onreset, action, endless }: Props = $props();

  let button: HTMLElement;
  export const focus = () => button.focus({ preventScroll: true });
</script>

<div class={['stage ui', { pair }]}>
  <div class="picture">{@render children()}</div>
  {#if caption}<p class={['said', { asks }]} role="status">{@render caption()}</p>{/if}
  <!-- With nothing left to offer, the second button takes over Reset, and so keeps the focus. -->
  <div class="controls toolbar needs-script">
    {#if action && !endless}
      <button type="button" class="button quiet" aria-disabled={!onreset} onclick={onreset}>Reset</button>
    {/if}
    <button
      bind:this={button}
      type="button"
      class={['button action', { primary: action?.primary }]}
      onclick={() => (action?.press ?? onreset)?.()}
    >
      {action?.label ?? 'Reset'}
    </button>
  </div>
</div>

<style>
  .stage {
    display: grid;
    grid-template: auto minmax(var(--caption, 3.5rem), auto) auto / minmax(0, 1fr);
    place-content: center;
    justify-items: center;
  }

  .pair {
    min-height: var(--stage-height, 0);
  }

  .picture {
    grid-area: 1 / 1;
    width: var(--picture, min(100%, 22rem));
    animation: var(--entrance, none);
  }

  .pair .picture {
    grid-row: 1 / 3;
    width: 100%;
  }

  .said {
    align-self: center;
    max-width: 34rem;
    color: var(--ink-soft);
    font-size: clamp(var(--text-sm), 2vw, var(--text-md));
    line-height: 1.35;
    text-align: center;
    text-wrap: balance;
  }

  .asks {
    color: var(--accent);
    font-weight: 600;
  }

  .controls {
    flex-wrap: nowrap;
    justify-content: center;
    margin-top: var(--space-1);
  }

  .action {
    min-width: 7.5em;
    margin-inline-start: auto;
  }

  /* Where room is short, the buttons stand in the corners that the four computers leave empty. */
  @media (width < 56rem) {
    .stage:not(.pair) {
      --caption: 2.75rem;
    }

    .stage:not(.pair) > .controls {
      grid-area: 1 / 1;
      align-self: end;
      justify-content: space-between;
      width: min(100%, var(--picture) + 6rem);
      pointer-events: none;
    }

    .button {
      position: relative;
      pointer-events: auto;
    }
  }
</style>
