<!-- The rules that give one transition. -->
<script lang="ts">
  import type { Inference, TransitionRule } from '../../../engine/calculus/transitions.ts';
  import { derivationLines } from './derivation.ts';
  import Glyphs from './Glyphs.svelte';

  const { inference }: { inference: Inference } = $props();

  const wording: Record<TransitionRule, [name: string, gist: string]> = {
    send: ['Send', 'gives up its value'],
    receive: ['Receive', 'takes it, starts again'],
    communicate: ['Communicate', 'the two meet, unseen'],
    parallel: ['Parallel', 'the rest stands by'],
    restrict: ['Restrict', 'no local channel shows'],
  };
</script>

<ol aria-label="The rules that apply">
  {#each derivationLines(inference) as { rule, before, label, after }, i (i)}
    <li data-rule={rule}>
      <span class="rule caption"><b>{wording[rule][0]}:</b> {wording[rule][1]}</span>
      <span class="transition">
        <Glyphs glyphs={before} />
        <span class="arrow"><span class="label"><Glyphs glyphs={label} /></span><Glyphs glyphs={['⟶']} /></span>
        <Glyphs glyphs={after} />
      </span>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: var(--space-3) 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 13.5rem minmax(0, 1fr);
    align-items: baseline;
    gap: 0 var(--space-3);
    padding-block: var(--space-1);
    border-top: 1px solid var(--rule);
  }

  b {
    color: var(--ink);
    font-weight: 600;
  }

  .transition {
    font-size: 1.0625rem;
    line-height: 1.5;
  }

  /* A line breaks at the arrow first. */
  .transition > :global(*) {
    display: inline-block;
  }

  /* These only carry a transition outwards. */
  :is([data-rule='parallel'], [data-rule='restrict']) .transition {
    color: var(--ink-faint);
  }

  .arrow {
    margin-inline: 0.25em;
    color: var(--packet);
    line-height: 1;
    text-align: center;
  }

  .label {
    display: block;
    margin-bottom: -0.3em;
    font-size: 0.875rem;
  }

  @media (width < 44rem) {
    li {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
