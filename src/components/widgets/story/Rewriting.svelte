<!-- Steps of the proof. In each, the reader makes one rewrite, a packet tries it out, and the reader lets the rest follow. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { Tween } from 'svelte/motion';
  import { computerLayout } from '../../../engine/layout/computers.ts';
  import { endsOf } from '../../../engine/layout/nodes.ts';
  import { fire, type Marking, type Move } from '../../../engine/net/firing.ts';
  import { distributorKey } from '../../../engine/net/net.ts';
  import { patternOf } from '../../../engine/rewriting/lemma.ts';
  import Additions from '../../prover/Additions.svelte';
  import { handleOf } from '../../prover/highlight.ts';
  import { glide } from '../../ui/glide.ts';
  import { cues, type Beat, type Cue, type StoryContent } from './content.ts';
  import { Demonstration } from './demonstration.ts';
  import { rewritesOf } from './nets.ts';
  import Stage from './Stage.svelte';
  import StoryNet from './StoryNet.svelte';
  import Turning from './Turning.svelte';

  interface Props {
    beat: Beat;
    content: StoryContent;
    ended: boolean;
    oncue: (cue: Cue) => void;
  }

  const { beat, content, ended, oncue }: Props = $props();
  const { captions, hub } = $derived(content);

  /** In milliseconds. */
  const interval = 850;

  const all = untrack(() => rewritesOf(content).filter(({ step }) => cues[beat].some((cue) => cue === step.cue)));
  let made = $state(untrack(() => (ended ? all.length : 0)));
  /** The rest of a step is under way. */
  let following = $state(false);
  let trip = $state.raw<{ marking: Marking; flight?: Move }>();
  let stage: Stage;

  const shown = new Demonstration();
  const turn = new Tween(2);
  onDestroy(() => shown.pause());

  const next = $derived(all.at(made));
  const net = $derived(next?.before ?? all.at(-1)!.after);
  const step = $derived(following ? all[made - 1].step : next?.step);
  const asked = $derived(!following && next?.rewrite === step?.rewrites[0] ? next : undefined);
  const pattern = $derived(step && !following ? patternOf(step.rewrites[0]) : undefined);
  /** A rewrite that only adds has nothing to press but what it would add. */
  const onlyAdds = $derived(pattern?.before.length === 0);

  /** The rewrite and the routes that justify it stand out. */
  const emphasis = $derived.by(() => {
    if (!pattern) return {};
    const parts = [...pattern.context, ...pattern.before, ...pattern.after];
    const involved = new Set(parts.flatMap((part) => [distributorKey(part), ...endsOf(part)]));
    const nodes = [...net.channels.map(({ name }) => name), ...net.distributors.map(distributorKey)];
    const changed = asked ? pattern.before : pattern.after;
    return { dim: new Set(nodes.filter((id) => !involved.has(id))), lit: new Set(changed.map(distributorKey)) };
  });

  const canTurn = $derived(!step && beat === 'five-into-one' && turn.target > 0);
  $effect(() => oncue(step?.cue ?? (canTurn ? 'dropped' : 'done')));

  function makeFirst() {
    const squares = step!.trip;
    made++;
    // What was pressed is gone.
    stage.focus();
    const moves = squares.map((distributor): Move => ({ kind: 'fire', distributor }));
    shown.show(
      [
        () => (trip = { marking: new Map([[squares[0].source, 1]]) }),
        () => {},
        ...moves.map((flight) => () => (trip = { marking: fire(trip!.marking, flight), flight })),
      ],
      interval,
    );
  }

  function makeRest() {
    const end = all.findLastIndex((other) => other.step === step) + 1;
    // A second press skips to the end.
    if (following) return seek(end);
    [following, trip] = [true, undefined];
    shown.show([...all.slice(made, end).map(() => () => made++), () => seek(end)], interval);
  }

  function seek(position: number) {
    shown.pause();
    [made, following, trip] = [position, false, undefined];
    glide(turn, 2);
  }

  const action = $derived.by(() => {
    if (asked) return { label: 'Show me', press: makeFirst };
    if (step) return { label: following ? 'Skip' : 'Do the rest', primary: !following, press: makeRest };
    if (canTurn) return { label: 'Turn it back', primary: true, press: () => glide(turn, 0, 3200) };
  });

  const said = $derived.by(() => {
    if (!step) return turn.target === 0 ? captions.direct : captions.finished[beat];
    return following ? captions.rest : asked ? step.task : step.outcome;
  });
</script>

<Stage bind:this={stage} onreset={made > 0 ? () => seek(0) : undefined} {action} asks={!!asked}>
  {#if turn.target === 0}
    <Turning {net} scheme="direct" progress={turn.current} />
  {:else}
    <StoryNet
      {net}
      title="The net, on its way from M to D"
      morph
      {...emphasis}
      {...trip}
      enabled={new Set(asked && !onlyAdds ? [handleOf(asked.rewrite)] : [])}
      onchannel={makeFirst}
      ondistributor={makeFirst}
      buttonLabel={() => step?.button}
    >
      {#snippet children({ places })}
        {#if beat !== 'split'}<text x={1.8 * places.find(({ name }) => name === hub)!.radius - 5}>hub</text>{/if}
        {#if asked && onlyAdds}
          <Additions
            now={net}
            next={{ net: asked.after, layout: computerLayout }}
            button={{ label: asked.step.button, press: makeFirst }}
          />
        {/if}
      {/snippet}
    </StoryNet>
  {/if}
  {#snippet caption()}{said}{/snippet}
</Stage>

<style>
  text {
    fill: var(--ink-soft);
    font: 600 max(12px, var(--pixel) * 12.05px) var(--font-sans);
    dominant-baseline: central;
  }
</style>
