<!-- A lemma in the colours of a match: the side that is found, then the side that replaces it. It has two targets, if any. -->
<script lang="ts">
  import type { Drawing } from '../../../engine/layout/carry.ts';
  import { otherSide, type Side, type Sides } from '../../../engine/net/claim.ts';
  import { ownRewrite, type RewriteRule } from '../../../engine/rewriting/lemma.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { boundsOf } from '../../drawing/scene.ts';
  import InlineNets from '../../figure/view/InlineNets.svelte';
  import { highlightOf } from '../../prover/highlight.ts';

  const { picture, rule }: { picture: Sides<Drawing>; rule: RewriteRule } = $props();

  const on = (side: Side) => picture[rule.direction === 'forward' ? side : otherSide(side)];
  const bounds = $derived({ left: boundsOf([on('left')]), right: boundsOf([on('right')]) });
</script>

<InlineNets {bounds} names={{ left: undefined, right: undefined }} compact>
  {#snippet net(side)}
    {@const phase = side === 'left' ? 'before' : 'after'}
    {@const { tones } = highlightOf(on(side).net, ownRewrite(rule, 2), phase)}
    <NetView {...on(side)} {tones} title="The lemma’s net {phase} a rewrite" />
  {/snippet}
  {#snippet sign()}≈{/snippet}
</InlineNets>
