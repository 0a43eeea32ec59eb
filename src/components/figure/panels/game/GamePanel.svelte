<!-- The bisimulation game. The checker takes the part that its verdict says will win. -->
<script lang="ts">
  import { holdFocus } from '../../../player/focus.ts';
  import { inBackground } from '../../../workers/background/background.ts';
  import type { PanelProps } from '../../state/panel.ts';
  import Attack from './Attack.svelte';
  import Defend from './Defend.svelte';

  const { result, ...shared }: PanelProps = $props();
</script>

<div class="game stack loose ui" tabindex="-1" {@attach holdFocus}>
  {#if !result}
    <p class="caption">The game starts as soon as there is a verdict.</p>
  {:else if result.verdict === 'unknown'}
    <p class="caption">
      The checker has found no winning strategy for either player, so it cannot play on these nets. “Explain” lets it
      try harder.
    </p>
  {:else if result.verdict === 'equivalent'}
    <Attack {...shared} certificate={result.certificate} />
  {:else}
    {#await inBackground('firstChallenge', shared.claim, result.certificate)}
      <p class="caption">The checker plans its attack…</p>
    {:then opening}
      <Defend {...shared} {opening} />
    {:catch}
      <p class="notice error">The checker could not work out its moves on these nets.</p>
    {/await}
  {/if}
</div>

<style>
  .game {
    outline: none;
  }
</style>
