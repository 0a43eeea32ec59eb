<!-- A figure in another site's frame. As a puzzle, it gives nothing away until the reader has guessed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Draft } from '../../../engine/formats/draft.ts';
  import { fragmentOf } from '../../figure/state/address.svelte.ts';
  import { FigureState } from '../../figure/state/figure.svelte.ts';
  import { keep, keyOf } from '../../figure/state/keep.svelte.ts';
  import FigureView from '../../figure/view/FigureView.svelte';
  import { withBase } from '../../ui/url.ts';
  import { praiseOf } from './guess.ts';

  const { draft, puzzle }: { draft: Draft; puzzle: boolean } = $props();

  const figure = untrack(() => new FigureState(draft));
  const keeper = untrack(() => keep(figure, keyOf(puzzle ? 'puzzle' : '', location.hash)));

  let guess = $state.raw<{ verdict: string; claim: unknown }>();
  const choose = (verdict: string) => (guess = { verdict, claim: figure.claim });
  let outcome = $state<HTMLElement>();
  const asking = $derived(puzzle && !guess && !figure.edited && figure.claim !== undefined);
  const isSettled = $derived(figure.status === 'equivalent' || figure.status === 'different');

  // The button that was pressed has gone.
  $effect(() => outcome?.focus({ preventScroll: true }));
</script>

{#snippet question()}
  <div class="toolbar centred" role="group" aria-label="Your guess">
    These nets are
    <button type="button" class="button" onclick={() => choose('equivalent')}>Equivalent</button>
    <button type="button" class="button" onclick={() => choose('different')}>Different</button>
  </div>
{/snippet}

<FigureView {figure} framed secret={asking ? question : undefined} offer={puzzle ? ['explain', 'game'] : undefined}>
  {#if keeper.warning}<p class="notice warning" role="alert">{keeper.warning}</p>{/if}
</FigureView>
<p class="toolbar centred caption foot">
  {#if guess}
    <strong tabindex="-1" aria-live="polite" bind:this={outcome}>
      {#if isSettled && figure.claim === guess.claim}{praiseOf(guess.verdict, figure.status)}{/if}
    </strong>
  {/if}
  {#if !asking}
    {#await fragmentOf(figure.draft) then fragment}
      <a href="{withBase('/playground/')}#{fragment ?? ''}" target="_blank">Open in the playground</a>
    {/await}
  {/if}
</p>

<style>
  .foot {
    min-height: 1.5rem;
    font-size: var(--text-xs);
  }

  strong {
    color: var(--ink);
    outline: none;
  }
</style>
