<!-- A net as it is typed. Each part lights up with its shape. The arrow keys go from part to part. -->
<script lang="ts">
  import type { NodeId } from '../../drawing/props.ts';
  import type { Fragment } from './net-to-run.ts';

  interface Props {
    fragments: readonly Fragment[];
    /** The shape that is pointed at. A channel lights its name wherever that stands. */
    lit: NodeId | undefined;
    onpoint: (node: NodeId | undefined) => void;
  }

  const { fragments, lit, onpoint }: Props = $props();

  let stop = $derived(fragments.findIndex(({ node }) => node));

  function steer(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const parts = [...event.currentTarget.querySelectorAll('button')];
    parts.at((parts.findIndex((part) => part === event.target) + step) % parts.length)?.focus();
  }
</script>

<div role="toolbar" aria-label="The net as it is typed" tabindex="-1" onkeydown={steer} data-pagefind-ignore>
  <!-- prettier-ignore -->
  <pre>{#each fragments as { text, node }, i (i)}{#if node}<button
  type="button"
  aria-current={node === lit}
  tabindex={i === stop ? 0 : -1}
  onpointerenter={() => onpoint(node)}
  onpointerleave={({ pointerType }) => pointerType === 'touch' || onpoint(undefined)}
  onfocus={() => { stop = i; onpoint(node); }}
  onblur={() => onpoint(undefined)}
>{#each text.split(/(\w+)/) as word, j (j)}{#if word === lit && node !== lit}<mark>{word}</mark>{:else}{word}{/if}{/each}</button>{:else}{text}{/if}{/each}</pre>
</div>

<style>
  div {
    outline: none;
  }

  pre {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--paper-sunken);
    color: var(--ink-faint);
    font-size: var(--text-sm);
    line-height: 1.5rem;
    white-space: pre-wrap;
  }

  button {
    margin-inline: -0.2em;
    padding: 0 0.2em;
    border: 0;
    border-radius: 0.25em;
    background: none;
    color: var(--ink);
    font: inherit;
    font-variant-ligatures: none;
    outline-offset: 0;
    white-space: pre;
  }

  [aria-current='true'],
  mark {
    border-radius: 0.25em;
    background: color-mix(in srgb, var(--accent) 16%, transparent);
    color: var(--accent);
  }

  @media (width < 36rem) {
    pre {
      font-size: var(--text-xs);
    }
  }
</style>
