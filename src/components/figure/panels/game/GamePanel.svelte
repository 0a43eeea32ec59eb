<!-- The bisimulation game. The checker takes the part that its verdict says will win. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { holdFocus } from '../../../player/focus.ts';
  import { followMoves } from '../../../player/follow.ts';
  import { Playback } from '../../../player/playback.svelte.ts';
  import type { PanelProps } from '../../state/panel.ts';
  import Attack from './Attack.svelte';
  import Defend from './Defend.svelte';

  const { claim, result, names, stage }: PanelProps = $props();

  const playback = new Playback();

  onDestroy(() => playback.pause());
</script>

<div class="game ui" tabindex="-1" {@attach holdFocus} {@attach followMoves(playback)}>
  {#if !result}
    <p class="caption">The game starts as soon as there is a verdict.</p>
  {:else if result.verdict === 'unknown'}
    <p class="caption">
      The checker has found no winning strategy for either player, so it cannot play on these nets. “Explain” lets it
      try harder.
    </p>
  {:else}
    {@const Table = result.verdict === 'equivalent' ? Attack : Defend}
    <svelte:boundary>
      <Table {claim} certificate={result.certificate} {names} {stage} {playback} />
      {#snippet failed()}<p class="notice error">The checker could not work out its moves on these nets.</p>{/snippet}
    </svelte:boundary>
  {/if}
</div>

<style>
  .game {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    outline: none;
  }

  p {
    margin: 0;
  }
</style>
