<!-- Two nets under lids, with a way in and a way out. The lids come off when the puzzle around them is revealed. -->
<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { sides, type Claim, type Side, type Sides } from '../../../engine/net/claim.ts';
  import type { Action } from '../../../engine/net/firing.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { Playback } from '../../player/playback.svelte.ts';
  import { afterMoves, onSide, startPosition } from '../../../engine/game/position.ts';

  /** Packets go into both nets at `a`, and come out at `b`. */
  const { claim, layouts }: { claim: Claim; layouts: Sides<Layout> } = $props();

  const arena = untrack(() => ({ claim, assignment: [] }));
  const ports = [
    { action: 'a?', label: 'Put in', way: 'in' },
    { action: 'b!', label: 'Take out', way: 'out' },
  ] as const;
  const names = { left: 'First box', right: 'Second box' };
  const playback = new Playback();

  let position = startPosition;
  let seen = $state.raw<Sides<readonly Action[]>>({ left: [], right: [] });
  let refused = $state<Side>();
  let failed = $state(false);
  let awake = $state(false);

  const loadEngine = () => import('../../../engine/game/challenge.ts').catch(() => undefined);

  /** The box makes whatever silent steps the action needs. */
  async function attempt(side: Side, action: Action) {
    const engine = await loadEngine();
    failed = !engine;
    if (!engine) return;
    const { isTrueAt, movesFor, truth } = engine;
    const step = { op: 'can', action, after: truth } as const;
    refused = isTrueAt(arena, position, side, step) ? undefined : side;
    if (refused) return;
    const moves = movesFor(arena, position, side, step);
    playback.show(position, onSide(side, moves));
    position = afterMoves(position, side, moves, []);
    seen = { ...seen, [side]: [...seen[side], action] };
  }

  onMount(() => void (awake = true));
  onDestroy(() => playback.pause());
</script>

<div class="boxes ui not-content">
  {#each sides as side (side)}
    <div class="row" role="group" aria-label={names[side]} data-side={side} onpointerenter={loadEngine}>
      <div class="box">
        <div class="inside">
          <NetView net={claim[side]} layout={layouts[side]} title="The net inside" {...playback.overlay[side]} />
        </div>
        <div class="lid" aria-hidden="true">?</div>
      </div>
      {#each ports as { action, label, way } (action)}
        {@const count = seen[side].filter((done) => done === action).length}
        <div class="port {way} needs-script">
          <button type="button" class="button" disabled={!awake} onclick={() => attempt(side, action)}>{label}</button>
          <span class="pipe">
            {#key count}{#if count > 0}<i></i>{/if}{/key}
          </span>
          {#if way === 'out'}<output class="refusal">{refused === side ? 'none left' : ''}</output>{/if}
        </div>
      {/each}
      <p class="log needs-script">
        Log: <output>{seen[side].map((done) => (done === 'a?' ? 'in' : 'out')).join(', ') || 'empty'}</output>
      </p>
    </div>
  {/each}
  {#if failed}
    <p class="notice error" role="alert">The boxes could not be loaded. Check your connection and reload the page.</p>
  {/if}
</div>

<style>
  .boxes {
    display: grid;
    gap: var(--space-3);
    margin-block: var(--space-4);
  }

  .row {
    display: grid;
    grid-template: 'in box out' '. log log' / 1fr minmax(0, 17rem) 1fr;
    align-items: center;
  }

  .box {
    position: relative;
    display: grid;
    grid-area: box;
    align-items: center;
    height: 4.5rem;
    border: 2px solid var(--ink-soft);
    border-radius: var(--radius);
    background: var(--paper-raised);
  }

  .lid {
    position: absolute;
    inset: -2px;
    display: none;
    place-items: center;
    border-radius: var(--radius);
    background: var(--ink-soft);
    color: var(--paper);
    font: 600 2rem var(--font-serif);
  }

  @media screen and (scripting: enabled) {
    .lid {
      display: grid;
    }

    :global([data-puzzle]:not([data-revealed])) .inside {
      visibility: hidden;
    }

    :global([data-revealed]) .lid {
      visibility: hidden;
      opacity: 0;
      transform: translate(2rem, -3rem) rotate(8deg);
    }
  }

  /* The top row is as tall as the bottom one, which keeps the pipe level with the middle of the box. */
  .port {
    display: grid;
    grid-area: in;
    grid-template: '. .' 1lh 'button pipe' auto '. .' 1lh / auto minmax(0.75rem, 3rem);
    align-items: center;
    justify-content: end;
  }

  .port.out {
    grid-area: out;
    grid-template: 'refusal refusal' 1lh 'pipe button' auto '. .' 1lh / minmax(0.75rem, 3rem) auto;
    justify-content: start;
  }

  button {
    grid-area: button;
    border-color: var(--accent);
    color: var(--accent);
    white-space: nowrap;
  }

  .pipe {
    position: relative;
    grid-area: pipe;
    border-top: 2px solid var(--ink-soft);
  }

  .log {
    grid-area: log;
    margin: var(--space-1) 0 0;
    color: var(--ink-soft);
  }

  .log > output {
    color: var(--packet);
    font-weight: 600;
  }

  .refusal {
    grid-area: refusal;
    width: 0;
    min-width: 100%;
    color: var(--ink-soft);
    text-align: end;
    white-space: nowrap;
  }

  i {
    position: absolute;
    top: -7px;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--packet);
    opacity: 0;
  }

  @media (prefers-reduced-motion: no-preference) {
    .lid {
      transition: 700ms ease-in;
    }

    i {
      animation: pass 500ms ease-in-out;
    }
  }

  @keyframes pass {
    from {
      left: -6px;
      opacity: 1;
    }

    to {
      left: calc(100% - 6px);
      opacity: 1;
    }
  }

  @media (width < 36rem) {
    button {
      padding-inline: 0.5em;
    }
  }
</style>
