<!-- A choice of exercises. Each keeps its attempt while the reader looks at another. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { Attempt, type Exercise } from './attempt.svelte.ts';
  import { keeperOfProofs } from './kept.ts';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import Prover from './Prover.svelte';

  const { exercises, pictures }: { exercises: readonly Exercise[]; pictures: LemmaPictures } = $props();

  const attempts = $derived(exercises.map((exercise) => new Attempt(exercise)));
  let chosen = $state(0);

  const keeper = $derived(
    keeperOfProofs(
      exercises.map(({ name }) => name),
      exercises.map(({ start }) => start.net),
    ),
  );

  onMount(() => {
    const kept = keeper.recall();
    kept?.proofs.forEach((rewrites, index) => rewrites.forEach((rewrite) => attempts[index].make(rewrite)));
    chosen = kept?.chosen ?? 0;
  });

  function keep() {
    keeper.keep({ chosen, proofs: attempts.map(({ present }) => present.rewrites) });
  }

  function choose(index: number) {
    chosen = index;
    keep();
  }

  function onchange() {
    // A proof that the reader has thrown away stays in Recent.
    if (attempts[chosen].atStart) keeper.branch();
    keep();
  }
</script>

<div class="exercises not-content wide" role="group" aria-label="Prove it yourself">
  <div class="segmented needs-script" role="group" aria-label="Exercise">
    {#each attempts as { exercise, proved }, index (exercise.name)}
      <button aria-pressed={index === chosen} onclick={() => choose(index)}>
        {exercise.name}
        {#if proved}<span role="img" aria-label="(proved)">✓</span>{/if}
      </button>
    {/each}
  </div>
  {#key chosen}
    <Prover attempt={attempts[chosen]} {pictures} {onchange} />
  {/key}
  {#if keeper.warning}<p class="notice warning">This browser will not keep your proof.</p>{/if}
</div>

<style>
  .exercises {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    padding: var(--space-4) max(0px, (var(--measure-wide) - 62rem) / 2);
    border-block: 1px solid var(--rule);
    break-inside: avoid;
  }

  .segmented {
    justify-self: center;
    justify-content: center;
  }

  .segmented > button {
    padding-inline: clamp(0.3em, 4vw - 10px, 0.85em);
  }
</style>
