<script lang="ts">
  import { clamp } from '../../../engine/layout/geometry.ts';
  import type { Lab } from './lab.svelte.ts';
  import { families, paperSketch } from './presets.ts';

  const { lab }: { lab: Lab } = $props();
  const { graph } = $derived(lab.sketch);

  /** The family of each graph that was picked here. */
  const picked = new WeakMap([[paperSketch.graph, 0]]);
  let family = $derived(picked.get(graph) ?? -1);
  let size = $derived<number | null>(picked.get(graph) ? graph.nodes.length : 6);
  let seed = 0;

  const largest = $derived(families[family]?.largest);

  function pick(): void {
    size = clamp(Math.round(size ?? 0), 2, largest ?? Infinity);
    const next = families[family].sketch(size, seed++);
    picked.set(next.graph, family);
    void lab.replace(next);
  }
</script>

<div class="toolbar">
  <select class="field" aria-label="Network" bind:value={family} onchange={pick}>
    {#if family < 0}<option value={-1} disabled>Other</option>{/if}
    {#each families as { name }, index (name)}<option value={index}>{name}</option>{/each}
  </select>
  {#if largest}
    <label class="choice">
      <input class="field" type="number" min="2" max={largest} bind:value={size} onchange={pick} /> nodes
    </label>
    {#if families[family].name === 'Random'}<button class="button quiet" onclick={pick}>Another</button>{/if}
  {/if}
</div>

<style>
  div {
    margin-inline-end: auto;
  }

  .choice input {
    width: 5em;
    height: auto;
  }
</style>
