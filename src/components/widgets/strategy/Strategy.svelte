<!-- The reader moves in either net, and the defender answers in the other. Strategy.astro gives it its props. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { phrase, type Phrase } from '../../../engine/explanation/phrase.ts';
  import { netsOf, otherSide, type Claim, type Side, type Sides } from '../../../engine/net/claim.ts';
  import { fire, type Move } from '../../../engine/net/firing.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import Name from '../../drawing/Name.svelte';
  import NetView from '../../drawing/NetView.svelte';
  import Words from '../../drawing/Words.svelte';
  import { afterMoves, type Position } from '../../player/position.ts';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import { Playback } from '../../player/playback.svelte.ts';
  import { enabledMoves } from '../../player/run.ts';
  import { touchProps } from '../../player/touch.ts';
  import { moveStory } from '../../player/wording.ts';
  import NetPair from '../../ui/NetPair.svelte';
  import { answer, answerStory } from './strategy.ts';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';

  const { claim, layouts }: { claim: Claim; layouts: Sides<Layout> } = $props();

  const names = { left: 'M', right: 'D' };
  const nets = untrack(() => netsOf(claim));
  /** Node 0 has sent one packet. */
  const start: Position = { left: new Map(Object.entries({ l01: 1, l02: 1 })), right: new Map([['m', 1]]) };
  const playback = new Playback();

  /** Where the round that is being shown ends. */
  let position = $state.raw(start);
  let story = $state.raw<readonly Phrase[]>([]);
  let awake = $state(false);
  let menu: MoveMenu;

  function restart() {
    [position, story] = [start, []];
    playback.load(start, [], []);
  }

  function attack(side: Side, move: Move) {
    const other = otherSide(side);
    const attacked = { net: nets[side], marking: fire(position[side], move) };
    const reply = answer(move, attacked, { net: nets[other], marking: position[other] });
    const script = [{ side, move }, ...reply.map((move) => ({ side: other, move }))];
    playback.load(position, script, []);
    if (prefersReducedMotion()) playback.seek(script.length);
    else playback.play();
    position = afterMoves({ ...position, [side]: attacked.marking }, other, reply, []);
    story = [moveStory(move, []), phrase`The defender ${answerStory(reply, nets[other])}.`];
  }

  const touch = (side: Side) =>
    touchProps(enabledMoves(nets[side], 'sync', position[side]), (moves) =>
      menu.offer(moves, (move) => attack(side, move)),
    );

  restart();
  onMount(() => {
    awake = true;
    return () => playback.pause();
  });
</script>

<div class="strategy" role="group" aria-label="The defender’s strategy">
  <NetPair together>
    {#snippet heading(side)}<Name name={names[side]} />{/snippet}
    {#snippet drawing(side)}
      <NetView
        net={claim[side]}
        lossy={claim.lossy}
        layout={layouts[side]}
        title="The net {names[side]}"
        {...playback.overlay[side]}
        {...awake ? touch(side) : {}}
      />
    {/snippet}
  </NetPair>
  <div class="round ui needs-script">
    <div role="status">
      {#each story as sentence, i (i)}
        <p><Words text={sentence} /></p>
      {:else}
        <p>Node 0 has sent a packet. Move in either net.</p>
      {/each}
    </div>
    <button class="button quiet" aria-disabled={story.length === 0} onclick={restart}>Start over</button>
  </div>
  <MoveMenu bind:this={menu} />
</div>

<style>
  .round {
    display: grid;
    justify-items: center;
    gap: var(--space-1);
    margin-top: var(--space-3);
    text-align: center;
  }

  [role='status'] {
    display: grid;
    align-content: center;
    min-height: 2lh;
  }
</style>
