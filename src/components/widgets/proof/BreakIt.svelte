<!-- A change to M, a guess at what it does to the proof and to the theorem, and then the answers. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import type { Phrase } from '../../../engine/explanation/phrase.ts';
  import { netsOf } from '../../../engine/net/claim.ts';
  import { readClaims } from '../../../engine/net/read.ts';
  import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
  import Words from '../../drawing/Words.svelte';
  import { changedFigures } from '../../ui/storage.ts';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import ProofAndTheorem from './ProofAndTheorem.svelte';
  import { replayOn } from './replay.ts';
  import ReplayView from './ReplayView.svelte';
  import { withNames } from './wording.ts';

  interface Checked {
    readonly source: string;
    readonly verdict: Result['verdict'];
  }

  interface Props {
    theorem: Checked & { readonly id: string };
    changes: readonly (Checked & { readonly label: string; readonly edit: string; readonly reason: Phrase })[];
    rewrites: readonly Rewrite[];
  }

  const { theorem, changes, rewrites }: Props = $props();

  const questions = { proof: 'Will the same rewrites still lead to D?', theorem: 'Will M still be equivalent to D?' };
  type Guesses = { proof?: boolean; theorem?: boolean; told?: boolean };

  let index = $state(0);
  let guessed = $state<Record<number, Guesses>>({});
  let editing = $state(false);
  let answers: HTMLElement | undefined = $state();

  const claimIn = (source: string) => readClaims(source).claims[0];
  const original = $derived(netsOf(claimIn(theorem.source)).left);
  const change = $derived(changes[index]);
  const outcome = $derived(replayOn(claimIn(change.source), rewrites));
  const guesses = $derived(guessed[index] ?? {});
  const answered = $derived(guesses.told || (guesses.proof !== undefined && guesses.theorem !== undefined));

  function guess(made: Guesses) {
    guessed[index] = { ...guesses, ...made };
    if (answered) answers?.focus({ preventScroll: true });
  }

  function pick(picked = change) {
    [index, editing] = [changes.indexOf(picked), false];
  }

  onMount(() => void (editing = changedFigures().includes(theorem.id)));
</script>

<div class="stack loose not-content">
  <VariantPicker variants={changes} chosen={editing ? undefined : change} onpick={pick}>
    {#snippet label({ label })}<Words text={withNames(label)} />{/snippet}
  </VariantPicker>
  {#if !editing && 'nets' in outcome}
    <ReplayView {outcome} {original} {rewrites} {answered} edit={withNames(change.edit)}>
      <div bind:this={answers} class="ui needs-script guessing" tabindex="-1">
        {#if answered}
          <ProofAndTheorem {outcome} verdict={change.verdict} reason={change.reason} {guesses} />
        {:else}
          {#each ['proof', 'theorem'] as const as about (about)}
            <div class="question" role="group" aria-label={questions[about]}>
              <span><strong>The {about}.</strong> <Words text={withNames(questions[about])} /></span>
              {#each [true, false] as yes (yes)}
                <button class="button" aria-pressed={guesses[about] === yes} onclick={() => guess({ [about]: yes })}>
                  {yes ? 'Yes' : 'No'}
                </button>
              {/each}
            </div>
          {/each}
          <button class="button quiet" onclick={() => guess({ told: true })}>Just tell me</button>
        {/if}
      </div>
    </ReplayView>
  {/if}
  <details class="needs-script ui" bind:open={editing}>
    <summary>Make a change of your own</summary>
    {#if editing}
      {#await import('./OwnChange.svelte') then { default: OwnChange }}
        <OwnChange {theorem} {original} {rewrites} />
      {:catch}
        <p class="notice error">The editor could not be loaded. Check your connection, and reload the page.</p>
      {/await}
    {/if}
  </details>
</div>

<style>
  .guessing {
    outline: none;
  }

  .question {
    display: grid;
    grid-template-columns: 1fr 3.5em 3.5em;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-2);
  }

  summary {
    margin-inline: auto;
  }
</style>
