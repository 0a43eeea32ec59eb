<!-- One net to run by hand. NetPlayer.astro builds it from source. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Semantics } from '../../../engine/net/claim.ts';
  import type { Marking } from '../../../engine/net/firing.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { filterNamesOf, type Net } from '../../../engine/net/net.ts';
  import { clamp } from '../../../engine/layout/geometry.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { Region } from '../../drawing/props.ts';
  import Regions from '../../drawing/Regions.svelte';
  import { boundsOf } from '../../drawing/scene.ts';
  import Words from '../../drawing/Words.svelte';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import { Runner } from '../../player/runner.svelte.ts';
  import { outcomeOf, type Task } from './task.ts';
  import { touchProps } from '../../player/touch.ts';
  import PacketKind from '../../player/PacketKind.svelte';
  import Transport from '../../ui/Transport.svelte';
  import { moveStory } from '../../player/wording.ts';

  interface Props {
    net: Net;
    layout: Layout;
    title: string;
    marking: Marking;
    semantics: Semantics;
    closed?: boolean;
    hint?: string;
    task?: Task;
    regions?: readonly Region[];
    explicit?: boolean;
    unfoldable?: boolean;
  }

  const {
    net,
    layout,
    title,
    marking,
    semantics,
    closed,
    hint,
    task,
    regions = [],
    explicit = false,
    unfoldable,
  }: Props = $props();

  const predicates = untrack(() => filterNamesOf(net, 'predicate'));
  const runner = untrack(() => new Runner([net], closed ? 'closed' : semantics, predicates, marking));
  const bounds = $derived(
    boundsOf((unfoldable ? [true, false] : [explicit]).map((explicit) => ({ net, layout, explicit }))),
  );
  /** A tiny net is drawn larger. */
  const scale = $derived(clamp(Math.min(360 / bounds.width, 240 / bounds.height), 1, 1.4));
  const { move } = $derived(runner.now[0]);
  const outcome = $derived(task && outcomeOf(task, runner.now[0].marking, runner.moves(0).length > 0));
  let unfolded = $derived(explicit);
  let awake = $state(false);
  let menu: MoveMenu;

  $effect(() => void (awake = true));

  const touch = $derived(
    touchProps(
      runner.moves(0),
      (moves) => {
        runner.pause();
        menu.offer(moves, (chosen) => runner.make(0, chosen));
      },
      unfolded,
    ),
  );
</script>

<div class="player not-content" role="group" aria-label={title} style:--width="{Math.round(bounds.width * scale)}px">
  <p class="hint ui needs-script">{hint ?? 'Press anything with a dotted ring.'}</p>
  <NetView {net} {layout} {title} {bounds} explicit={unfolded} morph {...runner.view(0)} {...awake ? touch : {}}>
    {#snippet children(scene)}<Regions {scene} {regions} />{/snippet}
  </NetView>
  <div class="controls needs-script">
    <p class={['story caption', outcome, { roomy: task }]} aria-live={runner.playing ? 'off' : 'polite'}>
      {#if outcome}{task?.[outcome]}{:else if move}<Words
          text={moveStory(move, runner.assignment, runner.now[0].marking)}
        />{/if}
    </p>
    <Transport of={runner}>
      <PacketKind {predicates} assignment={runner.assignment} onchange={(kind) => runner.reset(kind)} />
    </Transport>
    {#if unfoldable}
      <label class="choice"><input type="checkbox" bind:checked={unfolded} /> Draw the marks as distributors</label>
    {/if}
  </div>
  <MoveMenu bind:this={menu} />
</div>

<style>
  .player > :global(svg) {
    width: var(--width);
  }

  .controls {
    --justify: center;
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    margin-top: var(--space-1);
    text-align: center;
  }

  p {
    margin: 0;
    text-wrap: balance;
  }

  .hint {
    margin-bottom: var(--space-2);
    color: var(--accent);
    font-weight: 600;
    text-align: center;
  }

  .story {
    min-height: 1lh;
  }

  /* An outcome takes two lines here, and the buttons should not move when it comes. */
  @media (width < 40rem) {
    .roomy {
      min-height: 2lh;
    }
  }

  .done {
    color: var(--equivalent);
    font-weight: 600;
  }

  .stuck {
    color: var(--unknown);
    font-weight: 600;
  }
</style>
