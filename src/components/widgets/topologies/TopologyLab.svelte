<!-- Draw a network, and the checker compares multicast over it with direct broadcast. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import type { Semantics, Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { broadcastClaim } from '../../../engine/topology/broadcast.ts';
  import { gapsOf } from '../../../engine/topology/reach.ts';
  import { record, redo, startHistory, undo, type History } from '../../ui/history.ts';
  import { Judge } from '../../checking/judge.ts';
  import { Checker } from '../../checking/client.ts';
  import FamilyPicker from './FamilyPicker.svelte';
  import { recall, remember } from './kept.ts';
  import Outcome from './Outcome.svelte';
  import { paperSketch } from './presets.ts';
  import type { Sketch } from './sketch.ts';
  import SketchPad from './SketchPad.svelte';

  /** The checker's verdict on the paper's graph, from the build, and the paper's layouts of its two nets. */
  const { verdict, layouts }: { verdict: Result['verdict']; layouts: Sides<Layout> } = $props();

  const mostGaps = 5;
  const checker = new Checker();
  const judge: Judge = new Judge(checker, () => (judgement = judge.judgement), {
    claim: broadcastClaim(paperSketch.graph),
    verdict: untrack(() => verdict),
  });

  let history = $state.raw(startHistory(paperSketch));
  let semantics = $state<Semantics>('sync');
  let judgement = $state.raw(judge.judgement);
  let shown = $state(0);
  let kept = $state(true);
  // With a plain `false`, the server's build drops the parts behind it as dead code, and their styles with them.
  const open = $state({ list: false, nets: false });

  const sketch = $derived(history.present);
  const graph = $derived(sketch.graph);
  // Reachability only illustrates a verdict that the checker has given.
  const gaps = $derived(judgement.status === 'different' ? gapsOf(graph, mostGaps + 1) : []);

  function go(next: History<Sketch>, nextSemantics = semantics): void {
    if (next.present.graph !== graph || nextSemantics !== semantics) {
      judge.consider(broadcastClaim(next.present.graph, nextSemantics));
      [judgement, shown] = [judge.judgement, 0];
    }
    [history, semantics] = [next, nextSemantics];
    kept = remember({ sketch: next.present, semantics });
  }

  const edit = (next: Sketch) => go(record(history, next));

  function instruct(order: 'explain' | 'tryHarder' | 'cancel'): void {
    judge[order]();
    judgement = judge.judgement;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
    event.preventDefault();
    go(event.shiftKey ? redo(history) : undo(history));
  }

  onMount(() => {
    const earlier = recall();
    if (earlier) go(record(history, earlier.sketch), earlier.semantics);
    return () => checker.dispose();
  });
</script>

{#snippet failure()}
  <p class="notice error">This part could not be loaded. Check your connection, and reload the page.</p>
{/snippet}

<div class="topologies wide not-content ui" role="presentation" onfocusin={() => checker.warm()}>
  <div class="lab">
    <div class="families"><FamilyPicker {sketch} onpick={edit} /></div>
    <div role="presentation" {onkeydown}>
      <SketchPad {sketch} status={judgement.status} gap={gaps[shown]} onedit={edit}>
        <button class="button quiet" aria-disabled={!history.past.length} onclick={() => go(undo(history))}>
          Undo
        </button>
        <button class="button quiet" aria-disabled={!history.future.length} onclick={() => go(redo(history))}>
          Redo
        </button>
      </SketchPad>
    </div>
    <div class="side">
      <div class="outcome">
        <Outcome
          {sketch}
          {judgement}
          gaps={gaps.slice(0, mostGaps)}
          more={gaps.length > mostGaps}
          oninstruct={instruct}
          bind:shown
        />
      </div>
      <div class="toolbar needs-script">
        <button class="button" aria-expanded={open.list} onclick={() => (open.list = !open.list)}>Paste a list</button>
        <button class="button" aria-expanded={open.nets} onclick={() => (open.nets = !open.nets)}>Show the nets</button>
        <div class="segmented" role="group" aria-label="Semantics">
          {#each ['sync', 'async'] as const as offered (offered)}
            <button aria-pressed={semantics === offered} onclick={() => go(history, offered)}>{offered}</button>
          {/each}
        </div>
      </div>
      {#if open.list}
        {#await import('./EdgeListForm.svelte') then { default: EdgeListForm }}
          <EdgeListForm {sketch} onedit={edit} />
        {:catch}{@render failure()}{/await}
      {/if}
      {#if !kept}<p class="notice warning">This browser will not keep your graph through a reload.</p>{/if}
    </div>
  </div>
  {#if open.nets}
    {#await import('./BuiltNets.svelte') then { default: BuiltNets }}
      <BuiltNets {sketch} {semantics} paperLayouts={layouts} />
    {:catch}{@render failure()}{/await}
  {/if}
</div>

<style>
  .lab {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3) var(--space-5);
    max-width: 34rem;
    margin-inline: auto;
  }

  .families {
    grid-column: 1 / -1;
  }

  .side,
  .outcome {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
  }

  .outcome {
    justify-items: start;
    gap: var(--space-2);
  }

  @media (width >= 56rem) {
    .lab {
      grid-template-columns: minmax(0, 34rem) 23rem;
      max-width: 58.5rem;
    }

    .outcome {
      min-height: 14rem;
    }
  }
</style>
