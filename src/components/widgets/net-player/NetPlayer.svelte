<!-- One net to run by hand, beside its text. NetPlayer.astro builds it from source. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { clamp, union } from '../../../engine/layout/geometry.ts';
  import { distributorKey, filterNamesOf } from '../../../engine/net/net.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { nodeAt } from '../../drawing/pointer.ts';
  import type { NodeId } from '../../drawing/props.ts';
  import { boundsOf } from '../../drawing/scene.ts';
  import Words from '../../drawing/Words.svelte';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import PacketKind from '../../player/PacketKind.svelte';
  import Prompt from '../../player/Prompt.svelte';
  import { Runner } from '../../player/runner.svelte.ts';
  import { touchProps } from '../../player/touch.ts';
  import { moveStory } from '../../player/wording.ts';
  import Transport from '../../ui/Transport.svelte';
  import type { NetToRun } from './net-to-run.ts';
  import Listing from './Listing.svelte';
  import { allowedBy, progressOf } from './task.ts';

  interface Props {
    /** The figure starts with the first. */
    nets: readonly NetToRun[];
    /** On the button that leads from each net to the next. */
    grow?: string;
    closed?: boolean;
    explicit?: boolean;
  }

  const { nets, grow, closed, explicit = false }: Props = $props();

  let index = $state(0);
  let awake = $state(false);
  let pointed = $state<NodeId>();
  let menu: MoveMenu;

  onMount(() => void (awake = true));

  const { net, layout, title, marking, fragments, box, hint, task } = $derived(nets[index]);
  const isLast = $derived(index === nets.length - 1);
  const predicates = $derived(filterNamesOf(net, 'predicate'));
  const runner = $derived(new Runner([net], closed ? 'closed' : 'sync', predicates, marking));
  const { move } = $derived(runner.now[0]);
  const progress = $derived(task && progressOf(task, runner.moves(0), runner.made(0)));
  const touch = $derived(
    touchProps(
      task ? allowedBy(task, runner.moves(0), runner.made(0)) : runner.moves(0),
      (moves) => menu.offer(moves, (chosen) => runner.make(0, chosen)),
      explicit,
    ),
  );
  const controls = $derived({
    atStart: runner.atStart && index === 0,
    reset: () => (runner.atStart ? (index = 0) : runner.reset()),
  });

  const bounds = $derived(union([boundsOf([{ net, layout, explicit }]), ...(box ? [box] : [])]));
  /** A small net is drawn larger, unless it is to grow. */
  const scale = $derived(grow ? 1 : clamp(Math.min(400 / bounds.width, 240 / bounds.height), 1, 1.25));

  /** An arrow into one of the box's squares from outside is an input, and an arrow out of the box an output. */
  const boxLog = $derived.by(() => {
    const inside = new Set(fragments.map(({ node }) => node));
    return runner.made(0).flatMap((made) => {
      const square = made.kind === 'output' ? undefined : made.distributor;
      if (!square || !inside.has(distributorKey(square))) return [];
      return [square.source, ...square.targets].flatMap((name, i) => (inside.has(name) ? [] : i === 0 ? 'in' : 'out'));
    });
  });

  const point = ({ target }: Event) => (pointed = nodeAt(target));
</script>

<div class="player not-content" role="group" aria-label={title}>
  <div class="hint needs-script"><Prompt among={nets.map(({ hint }) => hint)} text={hint} tone="task" /></div>
  <div
    class="picture"
    role="presentation"
    style:width="{Math.round(bounds.width * scale)}px"
    onpointerover={point}
    onfocusin={point}
    onpointerleave={({ pointerType }) => pointerType === 'touch' || (pointed = undefined)}
    onfocusout={() => (pointed = undefined)}
  >
    <NetView
      {net}
      {layout}
      {title}
      {bounds}
      {explicit}
      morph
      lit={new Set(pointed ? [pointed] : [])}
      {...runner.view(0)}
      {...awake ? touch : {}}
    >
      {#if box}<rect class="box" x={box.x} y={box.y} width={box.width} height={box.height} rx="6" />{/if}
    </NetView>
  </div>
  <div class="outcome needs-script">
    <Prompt
      among={nets.flatMap(({ task }) => [task?.done, task?.stuck])}
      text={progress && task?.[progress]}
      tone={progress === 'done' ? 'success' : 'setback'}
    >
      {#if move}<Words text={moveStory(move, runner.assignment, runner.now[0].marking)} />{/if}
    </Prompt>
    <Transport of={controls}>
      {#if grow}
        <button
          type="button"
          class={['button', { primary: !isLast }]}
          aria-disabled={isLast}
          onclick={() => isLast || index++}
        >
          {grow}
        </button>
      {/if}
      <PacketKind {predicates} assignment={runner.assignment} onchange={(kind) => runner.reset(kind)} />
    </Transport>
  </div>
  <div class="text">
    {#if box}
      <p class="log lead needs-script">Log of the box: <output>{boxLog.join(', ') || 'empty'}</output></p>
    {:else}
      <Listing {fragments} lit={pointed} onpoint={(node) => (pointed = node)} />
    {/if}
  </div>
  <MoveMenu bind:this={menu} />
</div>

<style>
  .player {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
  }

  :global(details) .player {
    margin-top: var(--space-4);
  }

  .picture {
    max-width: 100%;
    margin-inline: auto;
  }

  .picture > :global(svg) {
    width: 100%;
  }

  .box {
    stroke: var(--ink-soft);
    stroke-width: 2.5;
    pointer-events: none;
  }

  .text {
    display: grid;
    align-content: center;
  }

  .log > output {
    color: var(--packet);
    font-weight: 600;
  }

  @media (width >= 44rem) {
    .player {
      grid-template-columns: auto minmax(min-content, 1fr);
    }

    .hint,
    .outcome {
      grid-column: 1 / -1;
    }

    .text {
      grid-area: 2 / 2;
    }
  }

  .outcome {
    --justify: end;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0 var(--space-3);
  }

  .outcome > :global(.prompt) {
    flex: 1 1 13rem;
  }
</style>
