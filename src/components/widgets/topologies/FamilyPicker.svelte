<script lang="ts">
  import { clamp } from '../../../engine/layout/geometry.ts';
  import { families, type Family } from './presets.ts';
  import type { Sketch } from './sketch.ts';

  const { sketch, onpick }: { sketch: Sketch; onpick: (sketch: Sketch) => void } = $props();

  let family = $state.raw(families[0]);
  let picked = $state.raw(families[0].sketch(0, 0).graph);
  let size = $state<number | null>(6);
  let seed = 0;

  function pick(chosen: Family): void {
    const nodes = clamp(Math.round(size ?? 0), 2, chosen.largest ?? Infinity);
    const next = chosen.sketch(nodes, seed++);
    [family, size, picked] = [chosen, nodes, next.graph];
    onpick(next);
  }
</script>

<div class="toolbar needs-script">
  <div class="segmented" role="group" aria-label="Start from">
    {#each families as offered (offered.name)}
      <button aria-pressed={offered === family && picked === sketch.graph} onclick={() => pick(offered)}>
        {offered.name}
      </button>
    {/each}
  </div>
  {#if family.largest}
    <label class="choice">
      Nodes <span class="caption">(2–{family.largest})</span>
      <input class="field" type="number" min="2" max={family.largest} bind:value={size} onchange={() => pick(family)} />
    </label>
  {/if}
</div>

<style>
  .choice input {
    width: 5.5em;
    height: auto;
  }

  button {
    padding-inline: 0.6em;
  }
</style>
