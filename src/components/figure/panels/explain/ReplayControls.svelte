<!-- Replays a difference on the two drawings. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Side, Sides } from '../../../../engine/net/claim.ts';
  import type { Edge } from '../../../../engine/game/challenge.ts';
  import { startPosition, type Arena } from '../../../../engine/game/position.ts';
  import { followMoves } from '../../../player/follow.ts';
  import { Playback } from '../../../player/playback.svelte.ts';
  import SeenActions from '../../../player/SeenActions.svelte';
  import { moveStory } from '../../../player/wording.ts';
  import type { Overlay } from '../../../drawing/props.ts';
  import { replayOf } from './replay.ts';
  import Words from '../../../drawing/Words.svelte';
  import { prefersReducedMotion } from '../../../ui/reduced-motion.ts';
  import Transport from '../../../ui/Transport.svelte';

  interface Props {
    arena: Arena;
    edge: Edge;
    names: Sides<string>;
    onoverlay: (overlay: Overlay) => void;
  }

  const { arena, edge, names, onoverlay }: Props = $props();

  /** Slow enough to read each caption. */
  const interval = 1300;
  const playback = new Playback(interval);
  const { script, stuck, ending } = $derived(replayOf(arena, edge, names));
  const last = $derived(script[playback.position - 1]);
  const ended = $derived(playback.position === script.length);

  const movesOn = (side: Side) =>
    script.slice(0, playback.position).flatMap((made) => (made.side === side ? made.move : []));

  onMount(() => {
    playback.load(startPosition, script, arena.assignment);
    if (!prefersReducedMotion()) playback.play();
  });

  $effect(() => {
    const { overlay } = playback;
    const lit = ended && stuck.action !== 'tau' ? new Set([stuck.action.slice(0, -1)]) : undefined;
    onoverlay({ ...overlay, [stuck.side]: { ...overlay[stuck.side], lit } });
  });
</script>

<div class="stack ui" role="group" aria-label="Replay" {@attach followMoves(playback)}>
  <Transport of={playback}>
    <span class="caption count">Move {playback.position} of {script.length}</span>
  </Transport>
  <p aria-live={playback.playing ? 'off' : 'polite'}>
    {#if last}
      <Words text={last.purpose} />
      <Words text={moveStory(last.move, arena.assignment, playback.markings[last.side])} />
    {:else}
      Both nets start empty, and get only the packets that you see going in.
    {/if}
    {#if ended}<span class="ending"><Words text={ending} /></span>{/if}
  </p>
  <SeenActions
    {names}
    relation={arena.claim.relation}
    {movesOn}
    missing={ended && !stuck.endless ? stuck : undefined}
  />
</div>

<style>
  .count {
    font-variant-numeric: tabular-nums;
  }

  p {
    max-width: var(--measure);
    min-height: 3em;
    font-size: var(--text-md);
  }

  .ending {
    display: block;
    font-weight: 600;
  }
</style>
