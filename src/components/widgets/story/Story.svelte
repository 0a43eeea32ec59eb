<!-- The front page's argument: one picture, and beside it the words of one beat at a time. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Net } from '../../../engine/net/net.ts';
  import type { Rewrite } from '../../../engine/rewriting/lemma.ts';
  import Transport from '../../ui/Transport.svelte';
  import BeatPicture, { beats, type Beat, type StoryContent } from './BeatPicture.svelte';
  import { netsOfSteps } from './films.ts';

  interface Props extends Omit<StoryContent, 'steps'> {
    start: Net;
    rewrites: readonly (readonly Rewrite[])[];
    /** The anchor of what follows the last beat. */
    onward: string;
    /** A section for each beat, with the beat as its ID. */
    children: Snippet;
  }

  const { start, rewrites, onward, children, ...content }: Props = $props();

  const steps = untrack(() => netsOfSteps(start, rewrites));
  let index = $state(0);
  let advanced = $state(false);
  const done = new SvelteSet<Beat>();
  const beat = $derived(beats[index]);
  let story: HTMLElement;

  function follow() {
    const named = beats.findIndex((id) => `#${id}` === location.hash);
    if (named < 0) return;
    [index, advanced] = [named, false];
    story.scrollIntoView({ block: 'nearest' });
  }

  function go(next: number) {
    if (next === beats.length) return location.assign(`#${onward}`);
    [index, advanced] = [next, next === index + 1];
    history.replaceState(history.state, '', `#${beats[next]}`);
    story.scrollIntoView({ block: 'nearest' });
  }

  onMount(follow);

  // The sections are the page's own HTML, so they are told by attributes.
  $effect(() => {
    for (const id of beats) {
      document.getElementById(id)?.toggleAttribute('data-current', id === beat);
      document.getElementById(id)?.toggleAttribute('data-done', done.has(id));
    }
  });
</script>

<svelte:window onhashchange={follow} />

<div class={['story', { grows: advanced && beat === 'draw-it' }]} bind:this={story} data-beat={beat}>
  <div class="words" aria-live="polite">{@render children()}</div>
  <div class="pictures not-content needs-script">
    <BeatPicture {beat} {steps} {...content} ondone={() => done.add(beat)} />
  </div>
  <nav class="not-content needs-script" aria-label="The story">
    <Transport of={{ atStart: index === 0, back: () => go(index - 1), next: () => go(index + 1) }} primary="next" />
    <ol>
      {#each beats as id, number (id)}
        <li>
          <a
            href="#{id}"
            aria-label="Picture {number + 1} of {beats.length}"
            aria-current={id === beat ? 'step' : undefined}
            onclick={(event) => (event.preventDefault(), go(number))}
          ></a>
        </li>
      {/each}
    </ol>
  </nav>
</div>

<style>
  @media screen and (scripting: enabled) {
    .story {
      --picture: min(100vw - 2 * var(--gutter), max(19rem, 42svh));
      display: grid;
      grid-template: 'pictures' auto 'words' 1fr 'nav' auto / minmax(0, 1fr);
      gap: var(--space-3);
      max-width: var(--measure);
      min-height: min(100svh - var(--space-2), 50rem);
      margin-inline: auto;
      /* Takes back the page's scroll padding, in which a sliver of the title would show. */
      scroll-margin-top: calc(-1 * var(--space-4));
      /* The browser would hold the words still, and push a taller picture off the screen. */
      overflow-anchor: none;
    }

    /* All beats share one cell, so that nothing moves from one to the next. */
    .words {
      display: grid;
      grid-area: words;
    }
  }

  .pictures {
    grid-area: pictures;
  }

  nav {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-direction: row-reverse;
    grid-area: nav;
    align-items: center;
    justify-content: space-between;
    padding-block: var(--space-2);
    background: var(--paper);
  }

  nav :global(.transport) {
    flex-wrap: nowrap;
    gap: var(--space-1);
  }

  nav :global(.button) {
    min-height: 2.5rem;
    padding-inline: clamp(0.35em, 10vw - 2rem, 0.7em);
    font-size: var(--text-md);
  }

  nav :global(.primary) {
    padding-inline: clamp(0.7em, 20vw - 4rem, 1.3em);
  }

  ol {
    display: flex;
    min-width: 0;
    padding: 0;
    list-style: none;
  }

  li {
    flex: 0 1 1.5rem;
    width: 1.5rem;
    min-width: 0;
  }

  a {
    display: block;
    height: 1.5rem;
    background: radial-gradient(circle, var(--rule-strong) 2.5px, transparent 3.2px);
  }

  a:hover,
  [aria-current] {
    background: radial-gradient(circle, var(--accent) 5px, transparent 5.7px);
  }

  @media screen and (scripting: enabled) and (width >= 56rem) {
    .story {
      --picture: clamp(21rem, 100svh - 19rem, 33rem);
      --stage-height: calc(var(--picture) + 5.75rem);
      grid-template: '. pictures' 1fr 'words pictures' 'nav pictures' '. pictures' 1fr / 23rem minmax(0, 1fr);
      column-gap: clamp(2rem, 4vw, 4rem);
      max-width: none;
      min-height: 0;
    }

    nav {
      position: static;
      padding: 0;
    }
  }

  /* The relaying network keeps the reader's eye as it takes the whole stage. */
  @media (prefers-reduced-motion: no-preference) {
    .grows {
      --entrance: story-grow 0.8s ease-in-out;
    }
  }

  @keyframes -global-story-grow {
    from {
      transform: translateX(34%) scale(0.62);
    }
  }
</style>
