<!-- A beat to watch, and to scrub through. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Point } from '../../../engine/layout/geometry.ts';
  import Spot from '../../computers/Spot.svelte';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';
  import Transport from '../../ui/Transport.svelte';
  import type { Shot } from './films.ts';
  import PictureView from './PictureView.svelte';
  import { Projector } from './projector.svelte.ts';
  import Stage from './Stage.svelte';

  interface Props {
    shots: readonly Shot[];
    label: string;
    /** A part that the reader presses to set the film going. Without one, it starts by itself. */
    starter?: { at: Point; label: string; caption: string };
    /** Shows the last frame, for a page without scripts. */
    ended?: boolean;
    ondone?: () => void;
  }

  const { shots, label, starter, ended = false, ondone }: Props = $props();

  /** Milliseconds in which to start reading. */
  const headStart = 1500;

  const film = untrack(() => new Projector(shots));
  untrack(() => ended && film.seek(shots.length));
  const waiting = $derived(starter && film.atStart && !film.playing);

  onMount(() => {
    if (starter) return;
    if (prefersReducedMotion()) film.seek(shots.length);
    else film.play(headStart);
  });

  $effect(() => {
    if (film.position >= 1) ondone?.();
  });

  function step(event: KeyboardEvent) {
    const by = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    film.seek((by > 0 ? Math.floor : Math.ceil)(film.position) + by);
  }
</script>

{#snippet start()}
  {#if starter}
    <Spot {...starter} reach={30} ring={17} enabled={waiting} onpress={() => film.play()} />
  {/if}
{/snippet}

<Stage>
  <PictureView
    picture={film.shot.pictureAt(film.time)}
    hub={film.shot.hub}
    focus={film.time < 1 || film.playing ? film.shot.focus : undefined}
    {label}
    children={starter ? start : undefined}
  />
  {#snippet caption()}{waiting ? starter?.caption : film.shot.caption}{/snippet}
  {#snippet controls()}
    <Transport of={film} />
    <input
      type="range"
      aria-label="Progress of the picture"
      aria-valuetext={film.shot.caption}
      max={shots.length}
      step="any"
      value={film.position}
      oninput={({ currentTarget }) => film.seek(currentTarget.valueAsNumber)}
      onkeydown={step}
    />
  {/snippet}
</Stage>

<style>
  input {
    flex: 1;
    min-width: 0;
    height: var(--control-height);
  }
</style>
