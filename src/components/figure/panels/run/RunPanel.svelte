<script lang="ts">
  import { untrack } from 'svelte';
  import { hasMemory, playableNets, predicatesOf, sides } from '../../../../engine/net/claim.ts';
  import type { PanelProps } from '../../state/panel.ts';
  import { holdFocus } from '../../../player/focus.ts';
  import MoveLists from '../../../player/MoveLists.svelte';
  import MoveMenu from '../../../player/MoveMenu.svelte';
  import MoveStory from '../../../player/MoveStory.svelte';
  import { Runner } from '../../../player/runner.svelte.ts';
  import SeenActions from '../../../player/SeenActions.svelte';
  import { touchProps } from '../../../player/touch.ts';
  import PacketKind from '../../../player/PacketKind.svelte';
  import Transport from '../../../ui/Transport.svelte';

  const { claim, names, onoverlay }: PanelProps = $props();

  const predicates = untrack(() => predicatesOf(claim));
  const runner = untrack(() => {
    const { left, right } = playableNets(claim);
    return new Runner([left, right], claim.semantics, predicates);
  });
  let menu: MoveMenu;

  $effect(() => {
    const [left, right] = sides.map((_, net) => ({
      ...runner.view(net),
      ...touchProps(runner.moves(net), (moves) => {
        runner.pause();
        menu.offer(moves, (move) => runner.make(net, move));
      }),
    }));
    onoverlay({ left, right });
  });
</script>

<div class="stack loose ui" {@attach holdFocus}>
  <Transport of={runner}>
    <PacketKind {predicates} assignment={runner.assignment} onchange={(kind) => runner.reset(kind)} />
  </Transport>
  <p class="story" aria-live={runner.playing ? 'off' : 'polite'}>
    {#each runner.now as { move, marking }, net (net)}
      {#if move}<span>
          <MoveStory name={names[sides[net]]} {move} assignment={runner.assignment} after={marking} />
        </span>{/if}
    {/each}
    {#if runner.atStart}
      Press anything with a dotted ring, or pick a move below. Start by putting a packet in.
      {#if claim.semantics === 'sync'}Under <code>sync</code>, a distributor takes it at once.{/if}
      {#if hasMemory(claim)}All packets carry the same value.{/if}
    {/if}
  </p>
  <MoveLists
    {names}
    movesOn={(side) => runner.moves(sides.indexOf(side))}
    onmove={(side, move) => runner.make(sides.indexOf(side), move)}
  />
  <SeenActions {names} relation={claim.relation} movesOn={(side) => runner.made(sides.indexOf(side))} />
  <MoveMenu bind:this={menu} />
</div>

<style>
  .story {
    min-height: 3em;
    font-size: var(--text-md);
  }

  .story span {
    display: block;
  }
</style>
