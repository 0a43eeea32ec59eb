<script lang="ts">
  import { joined, netName } from '../../../../engine/explanation/phrase.ts';
  import { otherSide, type Assignment, type Side, type Sides } from '../../../../engine/net/claim.ts';
  import { fire, type Move } from '../../../../engine/net/firing.ts';
  import Words from '../../../drawing/Words.svelte';
  import { moveStory } from '../../../player/wording.ts';
  import { positionAfter, type Round } from '../../../../engine/game/position.ts';

  interface Props {
    rounds: readonly Round[];
    names: Sides<string>;
    assignment: Assignment;
  }

  const { rounds, names, assignment }: Props = $props();

  function story(round: number, side: Side, moves: readonly Move[]) {
    let marking = positionAfter(rounds.slice(0, round))[side];
    const sentences = moves.map((move) => moveStory(move, assignment, (marking = fire(marking, move, assignment))));
    return moves.length > 0 ? joined(sentences, ' ') : ['Nothing happens.'];
  }
</script>

{#if rounds.length > 0}
  <details class="caption">
    <summary>The rounds so far ({rounds.length})</summary>
    <ol>
      {#each rounds as round, i (round)}
        <li>
          <b>Attack on <Words text={netName(names[round.attacked])} />.</b>
          <Words text={story(i, round.attacked, round.attack)} /><br />
          <b>Answer on <Words text={netName(names[otherSide(round.attacked)])} />.</b>
          <Words text={story(i, otherSide(round.attacked), round.answer)} />
        </li>
      {/each}
    </ol>
  </details>
{/if}

<style>
  ol {
    display: grid;
    gap: var(--space-2);
    margin: var(--space-2) 0 0;
    padding-inline-start: 2em;
  }

  b {
    font-weight: 600;
  }
</style>
