<!-- A lemma in the colours of its match: the side that is found, then the side that replaces it. -->
<script lang="ts">
  import { otherSide } from '../../../engine/net/claim.ts';
  import { bindingsOf, ownRewrite, type Rewrite, type RewriteRule } from '../../../engine/rewriting/lemma.ts';
  import Name from '../../drawing/Name.svelte';
  import NetView from '../../drawing/NetView.svelte';
  import ToneSwatch from '../../drawing/ToneSwatch.svelte';
  import { withBase } from '../../ui/url.ts';
  import { highlightOf, toneOf, type Phase } from './highlight.ts';
  import { type LemmaPictures } from './lemma-pictures.ts';

  interface Props {
    pictures: LemmaPictures;
    rule: RewriteRule;
    match?: Rewrite;
    /** With both of these, the two sides are buttons that choose which one the net shows. */
    phase?: Phase;
    onphase?: (phase: Phase) => void;
  }

  const { pictures, rule, match, phase, onphase }: Props = $props();

  const family = $derived(pictures[rule.lemma]);
  const n = $derived(Math.min(match && 'bs' in match.channels ? match.channels.bs.length : 2, family.length));
  const first = $derived(rule.direction === 'forward' ? 'left' : 'right');
</script>

{#snippet picture(which: Phase)}
  {@const side = which === 'before' ? first : otherSide(first)}
  {@const { net, layout } = family[n - 1][side]}
  {@const { tones } = highlightOf(net, ownRewrite(rule, n), which)}
  <span class="eyebrow">{which}</span>
  <NetView {net} {layout} {tones} title="The {side} side of the lemma" />
{/snippet}

{#snippet half(which: Phase)}
  {#if onphase}
    <button class="side" aria-pressed={phase === which} onclick={() => onphase(which)}>{@render picture(which)}</button>
  {:else}
    <div class="side">{@render picture(which)}</div>
  {/if}
{/snippet}

<div class="lemma ui" data-lemma={rule.lemma}>
  <p>
    <a href={withBase(`/lemmas/${rule.lemma}/`)}>{rule.lemma}</a>{#if rule.direction === 'backward'}, right to left{/if}
  </p>
  <div class="sides">
    {@render half('before')}
    <span class="relation" role="img" aria-label="is weakly bisimilar to">≈</span>
    {@render half('after')}
  </div>
  <p class="bindings">
    {#each match ? bindingsOf(match) : [] as [variable, channel] (variable)}
      <span><ToneSwatch tone={toneOf(variable)} /> <Name name={variable} /> is <Name name={channel} /></span>
    {/each}
  </p>
</div>

<style>
  .lemma,
  .sides {
    display: grid;
    min-width: 0;
  }

  .lemma {
    gap: var(--space-2);
    color: var(--ink-soft);
  }

  a {
    font: italic var(--text-md) var(--font-serif);
  }

  .side {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
    height: var(--side-height, 9.25rem);
    padding: var(--space-2);
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: none;
  }

  button {
    cursor: pointer;
    transition: border-color var(--transition);
  }

  button:hover {
    border-color: var(--rule-strong);
  }

  [aria-pressed='true'] {
    border-color: var(--ink-soft);
    background: var(--paper-raised);
  }

  .eyebrow {
    position: absolute;
    top: var(--space-1);
    left: var(--space-2);
    font-size: 0.625rem;
  }

  [aria-pressed='true'] .eyebrow {
    color: var(--ink);
  }

  .side > :global(svg) {
    max-height: 100%;
  }

  .relation {
    color: var(--ink);
    font: 1.25rem / 1.1 var(--font-math-upright);
    text-align: center;
  }

  .bindings {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 var(--space-3);
    min-height: 1.6em;
    white-space: nowrap;
  }

  @media screen and (width < 52rem) {
    .sides {
      grid-template-columns: 1fr auto 1fr;
      align-items: center;
      gap: var(--space-1);
    }

    .side {
      height: 7rem;
      padding: var(--space-4) var(--space-1) var(--space-1);
    }
  }
</style>
