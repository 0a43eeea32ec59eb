<!-- The theorem in the editor, with the paper's rewrites replayed on whatever the reader makes of it. -->
<script lang="ts">
  import { computerLayout } from '../../../engine/layout/computers.ts';
  import type { Net } from '../../../engine/net/net.ts';
  import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
  import type { FigureProps } from '../../figure/state/props.ts';
  import ClaimFigure from '../../figure/view/ClaimFigure.svelte';
  import ProofAndTheorem from './ProofAndTheorem.svelte';
  import { replayOn } from './replay.ts';
  import ReplayView from './ReplayView.svelte';

  const { theorem, original, rewrites }: { theorem: FigureProps; original: Net; rewrites: readonly Rewrite[] } =
    $props();

  let editor = $state<ReturnType<typeof ClaimFigure>>();

  const figure = $derived(editor?.figure);
  const claim = $derived(figure?.claim);
  const outcome = $derived(claim && replayOn(claim, rewrites));
</script>

<ClaimFigure bind:this={editor} {...theorem} layouts={{ left: computerLayout, right: computerLayout }} open offer="all">
  <ProofAndTheorem {outcome} verdict={figure?.status ?? 'checking'} />
</ClaimFigure>
{#if figure?.edited && outcome && 'nets' in outcome}
  <ReplayView
    {outcome}
    {original}
    {rewrites}
    answered
    edit={['This is your net. Pink marks where it differs from the paper’s.']}
  />
{/if}
