<!-- A lemma in the colours of a match: the side that is found, then the side that replaces it. -->
<script lang="ts">
  import { otherSide, type Sides } from '../../../engine/net/claim.ts';
  import type { Drawing } from '../../../engine/layout/carry.ts';
  import { ownRewrite, type RewriteRule } from '../../../engine/rewriting/lemma.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { sceneOf } from '../../drawing/scene.ts';
  import { highlightOf, type Phase } from '../../prover/highlight.ts';

  /** If the lemma has targets, the picture has two. */
  const { picture, rule }: { picture: Sides<Drawing>; rule: RewriteRule } = $props();

  const first = $derived(rule.direction === 'forward' ? 'left' : 'right');
</script>

{#snippet half(phase: Phase)}
  {@const { net, layout } = picture[phase === 'before' ? first : otherSide(first)]}
  {@const { tones } = highlightOf(net, ownRewrite(rule, 2), phase)}
  {@const width = Math.round(sceneOf(net, layout).bounds.width)}
  <div style:flex="{width} 0 {width / 2}px" style:max-width="{width}px">
    <NetView {net} {layout} {tones} title="{phase === 'before' ? 'Before' : 'After'} a rewrite by this lemma" />
  </div>
{/snippet}

<div class="lemma" data-lemma={rule.lemma}>
  {@render half('before')}
  <span role="img" aria-label="is equivalent to">≈</span>
  {@render half('after')}
</div>

<style>
  .lemma {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
  }

  .lemma > div {
    min-width: 0;
  }

  span {
    font: 1.25rem / 1 var(--font-math-upright);
  }
</style>
