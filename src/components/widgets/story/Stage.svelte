<!-- The room that a beat's picture has, with its caption and then its controls beneath. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** It holds both networks, which bring their own captions. */
    pair?: boolean;
    children: Snippet;
    caption?: Snippet;
    controls?: Snippet;
  }

  const { pair = false, children, caption, controls }: Props = $props();
</script>

<div class={['stage ui', { pair }]}>
  <div class="picture">{@render children()}</div>
  {#if caption}<p class="said" role="status">{@render caption()}</p>{/if}
  <div class="controls toolbar needs-script">{@render controls?.()}</div>
</div>

<style>
  .stage {
    --caption: 3.5rem;
    display: grid;
    grid-template: auto minmax(var(--caption), auto) auto / minmax(0, 1fr);
    place-content: center;
    justify-items: center;
  }

  .pair {
    min-height: var(--stage-height, 0);
  }

  .picture {
    width: var(--picture, min(100%, 22rem));
    animation: var(--entrance, none);
  }

  .pair .picture {
    grid-row: span 2;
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

  .controls {
    flex-wrap: nowrap;
    justify-content: center;
    width: min(100%, 24rem);
    margin-top: var(--space-1);
  }
</style>
