<!-- The front page's argument: one picture, and beside it the words of one beat at a time. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import Transport from '../../ui/Transport.svelte';
  import BeatPicture from './BeatPicture.svelte';
  import { beats, cues, type Cue, type StoryContent } from './content.ts';

  interface Props {
    content: StoryContent;
    /** The anchor of what follows the last beat. */
    onward: string;
    /** A section for each beat, with the beat as its ID. */
    children: Snippet;
  }

  const { content, onward, children }: Props = $props();

  let index = $state(0);
  let advanced = $state(false);
  const beat = $derived(beats[index]);
  let cue = $derived<Cue | undefined>(void beat);
  const pending = $derived(cue !== 'done' && cues[beat].some((other) => other === 'done'));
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
    for (const id of beats) document.getElementById(id)?.toggleAttribute('data-current', id === beat);
    for (const words of story.querySelectorAll<HTMLElement>('[data-cue]'))
      words.toggleAttribute('data-shown', words.dataset.cue === cue && !!words.closest('[data-current]'));
  });
</script>

<svelte:window onhashchange={follow} />

<div class={['story', { pending, grows: advanced && beat === 'draw-it' }]} bind:this={story} data-beat={beat}>
  <div class="words" aria-live="polite">{@render children()}</div>
  <div class="pictures not-content needs-script">
    {#key beat}<BeatPicture {beat} {content} oncue={(next) => (cue = next)} />{/key}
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
      --picture: min(100vw - 2 * var(--gutter), clamp(13rem, 100svh - 20.5rem, 26rem));
      display: grid;
      grid-template: 'pictures' auto 'words' 1fr 'nav' auto / minmax(0, 1fr);
      gap: min(var(--space-3), 1svh);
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

    /* While the page is still arriving, the words would show where the picture is about to go. */
    .story:not(:has(> nav)) > .words {
      opacity: 0;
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

  /* While the picture waits for the reader, it is the picture that should draw the eye. */
  .pending nav :global(.primary) {
    background: none;
    color: var(--accent);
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

  /* A phone on its side. */
  @media screen and (scripting: enabled) and (36rem <= width < 56rem) and (height < 32rem) {
    .story {
      --picture: min(100svh - 5.5rem, 42vw);
      grid-template: 'words pictures' 1fr 'nav pictures' auto / minmax(0, 1fr) minmax(0, 1fr);
      column-gap: var(--space-4);
      max-width: none;
    }
  }

  @media screen and (scripting: enabled) and (width >= 56rem) {
    .story {
      --picture: clamp(min(21rem, 100svh - 7rem), 100svh - 20.5rem, 32rem);
      --stage-height: calc(var(--picture) * 1.07 + 5.75rem);
      grid-template: '. pictures' 1fr 'words pictures' 'nav pictures' '. pictures' 1fr / 23rem minmax(0, 1fr);
      row-gap: var(--space-4);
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
