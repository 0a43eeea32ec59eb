<!-- A verdict, wherever one is shown. Screen readers announce a badge once its check has ended. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../ui/Icon.svelte';
  import type { Status } from './status.ts';

  interface Props {
    verdict: Status;
    /** A badge has a sign. A word takes the font of the text around it. A box fills its width. */
    look?: 'badge' | 'word' | 'box';
    /** Stands in place of the word. */
    children?: Snippet;
  }

  const { verdict, look = 'badge', children }: Props = $props();

  const icons = {
    equivalent: 'tick',
    different: 'close',
    unknown: 'question',
    checking: 'arc',
    invalid: 'alert',
  } as const;
</script>

<span
  class="verdict {look} {verdict}"
  data-verdict={verdict}
  role={look === 'badge' ? 'status' : undefined}
  aria-busy={verdict === 'checking'}
  data-pagefind-ignore
>
  {#if look === 'badge'}<Icon name={icons[verdict]} />{/if}{#if children}{@render children()}{:else}{verdict}{/if}
</span>

<style>
  .verdict {
    background: var(--paper-sunken);
    color: var(--ink-soft);
  }

  .box {
    display: block;
    padding: var(--space-2);
    border-radius: var(--radius);
  }

  .badge {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    /* As wide as the longest word, so that nothing beside it moves. */
    min-width: 8.4em;
    padding: 0.2em 0.8em 0.2em 0.65em;
    border-radius: 1em;
    font: 600 var(--text-sm) / 1.6 var(--font-sans);
  }

  .equivalent {
    background: var(--equivalent-wash);
    color: var(--equivalent);
  }

  .different {
    background: var(--different-wash);
    color: var(--different);
  }

  .unknown {
    background: var(--unknown-wash);
    color: var(--unknown);
  }

  .word {
    background: none;
  }

  .verdict.badge > :global(svg) {
    width: 1.1em;
    height: 1.1em;
    stroke-width: 1.9;
  }

  @media (prefers-reduced-motion: no-preference) {
    .checking > :global(svg) {
      animation: turn 1s linear infinite;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
