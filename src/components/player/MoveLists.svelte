<!-- The moves of both nets, side by side as the nets are. -->
<script lang="ts">
  import { sides, type Side, type Sides } from '../../engine/net/claim.ts';
  import type { Move } from '../../engine/net/firing.ts';
  import MoveList from './MoveList.svelte';

  interface Props {
    names: Sides<string>;
    movesOn: (side: Side) => readonly Move[];
    onmove: (side: Side, move: Move) => void;
  }

  const { names, movesOn, onmove }: Props = $props();
</script>

<div>
  {#each sides as side (side)}
    <MoveList name={names[side]} moves={movesOn(side)} onmove={(move) => onmove(side, move)} />
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
    gap: var(--space-4) var(--space-5);
  }
</style>
