<!-- One net that changes move by move, with the lemma of each move beside it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { union, type Box } from '../../../engine/layout/geometry.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { boundsOf } from '../../drawing/scene.ts';
  import Words from '../../drawing/Words.svelte';
  import Blame from './Blame.svelte';
  import { highlightOf, showsProspect } from './highlight.ts';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import LemmaCard from './LemmaCard.svelte';
  import Outline from './Outline.svelte';
  import { Pace } from './pace.svelte.ts';
  import Prospect from './Prospect.svelte';
  import Timeline from './Timeline.svelte';
  import type { Tour } from './tour.ts';

  interface Props {
    tour: Tour;
    pictures: LemmaPictures;
    /** A frame that holds the paper's nets. */
    bounds: Box;
    label: string;
    /** Each stop has an address. One stepper on a page may have this. */
    linked?: boolean;
  }

  const { tour, pictures, bounds, label, linked = false }: Props = $props();

  let root: HTMLElement;

  const pace = $derived(new Pace(tour));
  const { position, view } = $derived(pace);
  const stop = $derived(tour.stops[view.position]);
  const drawing = $derived(tour.drawingAt(stop, view.phase));
  const frame = $derived(union([bounds, boundsOf([drawing])]));
  const culprits = $derived(tour.halt?.at === view.position ? tour.halt.culprits : undefined);
  const highlight = $derived(stop.move && highlightOf(drawing.net, stop.move.rewrite, view.phase, culprits));
  const next = $derived(
    stop.move && view.phase === 'before' && !culprits && showsProspect(stop.move.rewrite)
      ? tour.drawingAt(stop, 'after')
      : undefined,
  );

  $effect(() => {
    const current = pace;
    return () => current.dispose();
  });

  let addressed = 0;
  $effect(() => {
    if (!linked || position === addressed) return;
    const { anchor } = tour.stops[(addressed = position)];
    // Safari throws if a scrub changes the address too often.
    const timer = setTimeout(() => history.replaceState(history.state, '', `#${anchor}`), 120);
    return () => clearTimeout(timer);
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.key === 'ArrowRight') pace.forward();
    else if (event.key === 'ArrowLeft') pace.go(position - 1);
    else return;
    event.preventDefault();
    // The control that has the focus may be about to go, and the keys must keep working.
    if (event.target instanceof Element && event.target.closest('.aside')) root.focus({ preventScroll: true });
  }

  /** The arrow keys also work while nothing has the focus and the stepper is in the middle of the window. */
  function onidlekey(event: KeyboardEvent) {
    if (event.target !== document.body || root.closest('[inert]')) return;
    const { top, bottom } = root.getBoundingClientRect();
    if (top < innerHeight / 2 && bottom > innerHeight / 2) onkeydown(event);
  }

  function followLink() {
    const to = linked ? tour.stops.findIndex(({ anchor }) => location.hash === `#${anchor}`) : -1;
    if (to < 0) return;
    pace.go((addressed = to));
    root.focus({ preventScroll: true });
  }

  onMount(followLink);
</script>

<svelte:window onhashchange={followLink} onkeydown={onidlekey} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  bind:this={root}
  class="stepper not-content wide"
  role="group"
  aria-label={label}
  tabindex="-1"
  data-stop={stop.anchor}
  {onkeydown}
>
  {#each linked ? tour.stops : [] as { anchor } (anchor)}<span class="anchor" id={anchor}></span>{/each}

  <div class="stage" style:aspect-ratio={bounds.width / bounds.height}>
    <NetView {...drawing} {...highlight} bounds={frame} morph title="{stop.title}: the net">
      {#snippet children(scene)}
        {#if next}{#key next}<Prospect now={drawing.net} {next} late />{/key}{/if}
        {#if culprits}<Blame {scene} {culprits} />{/if}
      {/snippet}
    </NetView>
  </div>

  <div class="controls needs-script">
    <button class="button play" onclick={() => (pace.playing ? pace.pause() : pace.play())}>
      {pace.playing ? 'Pause' : 'Play'}
    </button>
    <Timeline stops={tour.stops} {position} halt={tour.halt?.at} onscrub={(to) => pace.go(to)} />
    <button class="button back" aria-disabled={position === 0} onclick={() => pace.go(position - 1)}>
      <span aria-hidden="true">←</span> Back
    </button>
    <button class="button primary next" aria-disabled={position === pace.last} onclick={() => pace.forward()}>
      Next <span aria-hidden="true">→</span>
    </button>
  </div>

  <div class={['words', { halted: culprits }]} aria-live={pace.playing ? 'off' : 'polite'} aria-atomic="true">
    <p class="eyebrow">
      {#if linked}<a href="#{stop.anchor}" title="A link to this place in the proof">
          {stop.title}
        </a>{:else}{stop.title}{/if}
      {#if culprits}· does not apply{:else if stop.move}· {stop.move.step.title}{/if}
    </p>
    <p class="sentence"><Words text={stop.caption} /></p>
  </div>

  <div class="aside">
    {#if stop.move}
      {@const { rewrite } = stop.move}
      <LemmaCard
        {pictures}
        rule={rewrite}
        match={rewrite}
        phase={view.phase}
        onphase={culprits ? undefined : (phase) => pace.go(view.position, phase)}
      />
    {:else}
      <Outline done={stop.done} />
    {/if}
  </div>
</div>

<style>
  .stepper {
    position: relative;
    display: grid;
    grid-template:
      'stage words' minmax(8.5rem, auto)
      'stage aside' minmax(24.5rem, 1fr)
      'controls controls' auto / minmax(0, 1fr) 21rem;
    gap: var(--space-2) var(--space-6);
    padding-block: var(--space-5) var(--space-4);
    padding-inline: max(0px, (var(--measure-wide) - 62rem) / 2);
    border-block: 1px solid var(--rule);
    outline: none;
    break-inside: avoid;
  }

  .anchor {
    position: absolute;
    top: 0;
  }

  .stage {
    grid-area: stage;
    position: relative;
    align-self: center;
  }

  .stage > :global(svg) {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  /* The rest of the net must stay legible: the reader is following its shape. */
  .stage :global(.net .dim) {
    opacity: 0.45;
  }

  .words {
    grid-area: words;
  }

  .words a {
    color: inherit;
    text-decoration-color: var(--rule-strong);
  }

  .halted .eyebrow {
    color: var(--different);
  }

  .sentence {
    margin-top: var(--space-1);
    font-size: 1.0625rem;
    line-height: 1.5;
    text-wrap: pretty;
  }

  .aside {
    grid-area: aside;
  }

  .play {
    padding-inline: 0;
  }

  .controls {
    grid-area: controls;
    display: grid;
    grid-template-columns: 4rem minmax(0, 1fr) auto auto;
    align-items: end;
    gap: var(--space-2);
  }

  @media screen and (width < 52rem) {
    .stepper {
      grid-template:
        'stage'
        'controls'
        'words' minmax(7.75rem, auto)
        'aside' minmax(13rem, auto) / minmax(0, 1fr);
      padding-block: var(--space-3);
    }

    .stage {
      justify-self: center;
      width: min(100%, 32rem);
    }

    .controls {
      grid-template-columns: 4rem 1fr 1fr;
      row-gap: 0;
      margin-bottom: var(--space-2);
    }

    .controls > :global(.timeline) {
      grid-area: 1 / 1 / 2 / -1;
    }
  }

  @media print {
    .stepper {
      grid-template: 'stage words' 'stage aside' 1fr / minmax(0, 1fr) 15rem;
    }
  }
</style>
