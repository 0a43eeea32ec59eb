<!-- A choice of exercises. Each keeps its proof while the reader looks at another. -->
<script lang="ts" module>
  import type { Drawing } from '../../../engine/layout/carry.ts';
  import type { Sides } from '../../../engine/net/claim.ts';

  export interface Exercise {
    readonly name: string;
    readonly start: Sides<Drawing>;
    /** How many rewrites the paper's method takes. */
    readonly par: number;
  }
</script>

<script lang="ts">
  import { onMount } from 'svelte';
  import { areSame, replayProof } from '../../../engine/rewriting/proof.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import { boundsOf } from '../../drawing/scene.ts';
  import Prover from '../../prover/Prover.svelte';
  import { keeperOfProofs, type Proofs } from './kept.ts';
  import LemmaCard from './LemmaCard.svelte';

  const { exercises, pictures }: { exercises: readonly Exercise[]; pictures: Record<string, Sides<Drawing>> } =
    $props();

  const keeper = $derived(keeperOfProofs(exercises.map(({ name }) => name)));
  let kept = $state.raw<Proofs>({ chosen: 0, proofs: [] });
  let overlay = $state.raw<Overlay>();

  const { chosen, proofs } = $derived(kept);
  const exercise = $derived(exercises[chosen]);
  const shown = $derived({ ...exercise.start.left, ...overlay?.left });

  onMount(() => void (kept = keeper.recall() ?? kept));

  function isSolved(index: number): boolean {
    const { left, right } = exercises[index].start;
    return areSame(replayProof({ left: left.net, right: right.net }, proofs[index] ?? []).lines.at(-1)!);
  }

  function keep(change: Partial<Proofs>) {
    kept = { ...kept, ...change };
    keeper.keep(kept);
  }

  function onchange(rewrites: readonly unknown[]) {
    // A proof that the reader has thrown away stays in Recent.
    if (rewrites.length === 0) keeper.branch();
    keep({ proofs: exercises.map((_, index) => (index === chosen ? rewrites : (proofs[index] ?? []))) });
  }
</script>

<div class="exercises not-content wide" role="group" aria-label="Prove it yourself">
  <div class="segmented needs-script" role="group" aria-label="Exercise">
    {#each exercises as { name }, index (name)}
      <button aria-pressed={index === chosen} onclick={() => keep({ chosen: index })}>
        {name}
        {#if isSolved(index)}<span role="img" aria-label="(proved)">✓</span>{/if}
      </button>
    {/each}
  </div>
  <div class="yours">
    <NetView {...shown} bounds={boundsOf([exercise.start.left, shown])} title="Your net" />
  </div>
  {#key chosen}
    <Prover
      start={exercise.start}
      {exercise}
      rewrites={proofs[chosen] ?? []}
      {onchange}
      onoverlay={(next) => (overlay = next)}
    >
      {#snippet card(rule)}<LemmaCard picture={pictures[rule.lemma]} {rule} />{/snippet}
    </Prover>
  {/key}
  <div class="goal">
    <span class="eyebrow">Goal</span>
    <NetView {...exercise.start.right} title="The goal" />
  </div>
  {#if keeper.warning}<p class="notice warning">This browser will not keep your proof.</p>{/if}
</div>

<style>
  .exercises {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3) var(--space-4);
    padding: var(--space-4) max(0px, (var(--measure-wide) - 68rem) / 2);
    border-block: 1px solid var(--rule);
    break-inside: avoid;
  }

  .segmented,
  .notice {
    grid-column: 1 / -1;
    justify-self: center;
    justify-content: center;
  }

  .segmented > button {
    padding-inline: clamp(0.3em, 4vw - 10px, 0.85em);
  }

  .yours > :global(svg) {
    width: 100%;
    height: min(25rem, 88vw, max(50svh, 17rem));
  }

  .goal {
    text-align: center;
  }

  .goal > :global(svg) {
    max-height: 13rem;
  }

  @media (width >= 44rem) {
    .exercises {
      grid-template-columns: minmax(0, 1fr) minmax(0, 23rem);
    }
  }

  @media (width >= 64rem) {
    .exercises {
      grid-template-columns: 13rem minmax(0, 1fr) 25rem;
    }

    .goal {
      grid-area: 2 / 1;
    }
  }
</style>
