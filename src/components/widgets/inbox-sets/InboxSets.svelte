<!-- The reader picks a set of inboxes, and each network tries to fill just those. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import SideBySide from '../../computers/SideBySide.svelte';
  import { computers, schemeTitles } from '../../computers/delivery.ts';
  import { inWords } from '../../drawing/describe.ts';
  import { placeOf } from '../../computers/floorplan.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import { filling, footprintsOf, inboxSets } from './filling.ts';

  let wanted = $state.raw(inboxSets.find((set) => set.join() === '1,3')!);
  let lossy = $state(false);
  let sent = $state(0);
  const tried = new SvelteSet<readonly number[]>();

  const tries = $derived({ direct: filling('direct', wanted, lossy), relayed: filling('relayed', wanted, lossy) });
  /** No try delivers twice to one computer. */
  const shown = new Stepping(computers.length + 2, 750);
  shown.seek(shown.last);
  onDestroy(() => shown.pause());

  function attempt(set: readonly number[]) {
    tried.add(wanted).add((wanted = set));
    sent++;
    shown.seek(0);
    shown.play();
  }

  const fails = (set: readonly number[]) => footprintsOf('relayed', set, lossy).length > 0;
  const isKnown = (set: readonly number[]) => set === wanted || tried.has(set);
  const nameOf = (set: readonly number[]) => (set.length === 0 ? 'Nobody' : `Only ${inWords(set)}`);
</script>

<div class="sets toolbar needs-script" role="group" aria-label="Who is to get the packet">
  {#each inboxSets as set (set)}
    <button
      type="button"
      class={['button', isKnown(set) && (fails(set) ? 'fails' : 'works')]}
      aria-label="{nameOf(set)}{isKnown(set) && fails(set) ? ', which relaying cannot do' : ''}"
      aria-pressed={set === wanted}
      onclick={() => attempt(set)}
    >
      <svg viewBox="-250 -250 500 500" aria-hidden="true">
        {#each computers as computer (computer)}
          <circle cx={placeOf(computer).x} cy={placeOf(computer).y} r="68" class={{ full: set.includes(computer) }} />
        {/each}
        {#if isKnown(set) && fails(set)}<path d="M-230 230 230-230" />{/if}
      </svg>
    </button>
  {/each}
</div>
<SideBySide titles={schemeTitles}>
  {#snippet picture(scheme)}
    {@const copies = tries[scheme][Math.max(0, shown.position - 1)] ?? tries[scheme].at(-1)}
    <NetworkView {scheme} {copies} {lossy} message={sent} marked={wanted} />
  {/snippet}
  {#snippet status(scheme)}
    {@const footprints = footprintsOf(scheme, wanted, lossy)}
    {nameOf(wanted)}:
    {#if footprints.length === 0}
      <strong class="works">possible.</strong>
    {:else}
      <strong class="fails">impossible.</strong> This try leaves a copy at {inWords(footprints)}.
    {/if}
  {/snippet}
</SideBySide>
<div class="toolbar needs-script">
  <label class="choice">
    <input type="checkbox" bind:checked={lossy} onchange={() => attempt(wanted)} /> Inboxes can lose packets
  </label>
  <button type="button" class="button" onclick={() => inboxSets.forEach((set) => tried.add(set))}>Show me</button>
</div>

<style>
  .toolbar {
    justify-content: center;
    column-gap: var(--space-4);
  }

  .sets {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, 2.75rem));
    gap: var(--space-1);
    margin-bottom: var(--space-5);
  }

  .sets .button {
    padding: 4px;
  }

  .sets svg {
    width: 100%;
    height: auto;
    fill: none;
    stroke: var(--ink-faint);
    stroke-width: 18;
  }

  .full {
    fill: var(--packet);
    stroke: var(--packet);
  }

  path {
    stroke: var(--different);
    stroke-width: 30;
  }

  .works {
    color: var(--equivalent);
  }

  .fails {
    color: var(--different);
  }

  button.works {
    background: var(--equivalent-wash);
  }

  button.fails {
    background: var(--different-wash);
  }
</style>
