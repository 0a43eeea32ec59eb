<!-- The one diagram of the proof, in which the reader makes the rewrites. Walkthrough.astro pins it beside the steps. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import { distributorKey, type Net } from '../../../engine/net/net.ts';
  import { applyRewrite, changeOf } from '../../../engine/rewriting/rewrite.ts';
  import NetView from '../../drawing/NetView.svelte';
  import { nodeAt } from '../../drawing/pointer.ts';
  import type { NodeId } from '../../drawing/props.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import Words from '../../drawing/Words.svelte';
  import Transport from '../../ui/Transport.svelte';
  import Additions from '../../prover/Additions.svelte';
  import { labelOf, whyNotAt } from '../../prover/advice.ts';
  import { followPage } from './follow-page.svelte.ts';
  import { handleOf, highlightOf, showsAdditions } from '../../prover/highlight.ts';
  import type { NumberedRewrite, ShownStep } from './step.ts';
  import { Walkthrough } from './walkthrough.svelte.ts';
  import { withNames } from './wording.ts';

  interface Props {
    steps: readonly ShownStep[];
    start: Net;
    goal: Net;
    /** The kernel's, on M and each net that the rewrites can lead to, in any order. */
    verdict: Result['verdict'];
  }

  const { steps, start, goal, verdict }: Props = $props();

  const legend = 'Each rewrite will show in the lemma’s colours.';

  const walk = untrack(() => new Walkthrough(steps, start, goal));
  const { step, current, phase, drawing } = $derived(walk);

  // No ring invites a press before it can answer one.
  let awake = $state(false);
  onMount(() => void (awake = true));
  const offered = $derived(awake ? walk.offered : []);
  const { net, layout } = $derived(drawing);

  let root: HTMLElement;
  let onward: HTMLElement;
  $effect(() => untrack(() => followPage(walk, root)));

  // Each lasts until the walkthrough goes on.
  let pointedAt = $derived<NumberedRewrite | undefined>(void offered);
  let missed = $derived<NodeId | undefined>(void offered);

  const upcoming = $derived(pointedAt ?? (phase === 'before' ? current : undefined));
  const highlight = $derived(
    upcoming
      ? highlightOf(net, upcoming.rewrite, 'before', offered.map(buttonOf))
      : current && { tones: highlightOf(net, current.rewrite, 'after').tones },
  );
  const caption = $derived(missed ? whyNotAt(net, offered[0].rewrite, missed) : withNames(walk.caption ?? legend));

  /** A rewrite that only adds has nothing to click but what it would add. */
  const onlyAdds = ({ rewrite }: NumberedRewrite) => changeOf(net, rewrite).removed.length === 0;

  function buttonOf(choice: NumberedRewrite): NodeId {
    return onlyAdds(choice) ? distributorKey(changeOf(net, choice.rewrite).added[0]) : handleOf(choice.rewrite);
  }

  const offeredAt = (id: NodeId | undefined) => offered.find((choice) => buttonOf(choice) === id);
  const after = ({ rewrite }: NumberedRewrite) => ({ net: applyRewrite(net, rewrite), layout });

  function make(chosen: NumberedRewrite) {
    walk.make(chosen);
    // What was pressed is gone.
    onward.focus({ preventScroll: true });
  }

  /** Runs before the handlers of the buttons, which make the rewrites on offer. */
  function onclickcapture(event: MouseEvent) {
    const id = nodeAt(event.target);
    if (offered.length === 0 || offeredAt(id)) return;
    const meant = offered.find(({ rewrite }) => handleOf(rewrite) === id);
    if (!meant) return void (missed = id);
    event.stopPropagation();
    make(meant);
  }

  const point = (event: Event) => (pointedAt = offeredAt(nodeAt(event.target)));
  const leave = () => (pointedAt = undefined);

  const [label, act] = $derived.by((): [string, () => void] => {
    if (walk.atEnd) return ['Reset', () => steps.forEach((_, i) => walk.seek(steps.length - 1 - i, 0))];
    if (walk.isComplete) return [`On to step ${step.number + 1}`, walk.next];
    if (walk.made === step.rewrites.length) return ['See the result', walk.next];
    return walk.position < 2 ? ['Show me', () => walk.show()] : ['Do the rest', () => walk.finish()];
  });

  function onkeydown(event: KeyboardEvent) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const go = { ArrowLeft: walk.back, ArrowRight: walk.next }[event.key];
    if (!go) return;
    event.preventDefault();
    if (nodeAt(event.target)) onward.focus({ preventScroll: true });
    go();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  bind:this={root}
  class="walkthrough not-content"
  role="group"
  aria-label="The proof, rewrite by rewrite"
  data-at={current
    ? `${phase} rewrite ${current.number}`
    : `${walk.isComplete ? 'after' : 'before'} step ${step.number}`}
  {onkeydown}
>
  <div
    class="diagram"
    role="presentation"
    {onclickcapture}
    onpointermove={point}
    onfocusin={point}
    onpointerleave={leave}
    onfocusout={leave}
  >
    <NetView
      {net}
      {layout}
      {...highlight}
      enabled={new Set(offered.map(buttonOf))}
      onchannel={(name) => make(offeredAt(name)!)}
      ondistributor={(distributor) => make(offeredAt(distributorKey(distributor))!)}
      buttonLabel={(id) => labelOf(offeredAt(id)!.rewrite)}
      morph
      title="The net in step {step.number}"
    >
      {#each offered.filter(onlyAdds) as choice (choice.number)}
        <Additions
          now={net}
          next={after(choice)}
          button={{ label: labelOf(choice.rewrite), press: () => make(choice) }}
        />
      {/each}
      {#if upcoming && showsAdditions(upcoming.rewrite) && !(offered.includes(upcoming) && onlyAdds(upcoming))}
        <Additions now={net} next={after(upcoming)} />
      {/if}
    </NetView>
  </div>

  <div class="status ui" aria-live="off">
    <span><span class="eyebrow">Step {step.number}</span> <br />{walk.made} of {step.rewrites.length} made</span>
    <Verdict {verdict} look="word">✓ <Words text={withNames(`${verdict} to M`)} /></Verdict>
  </div>
  <div class={['sentence', { legend: !missed && !walk.caption }]} aria-live="polite"><Words text={caption} /></div>
  <div class="task ui" aria-live="polite">{awake ? walk.task : ''}</div>

  <Transport of={walk}>
    <button bind:this={onward} type="button" class="button primary" onclick={act}>{label}</button>
  </Transport>
</div>

<style>
  .walkthrough {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) 2.7em 1.4em auto / minmax(0, 1fr);
    gap: var(--space-1);
    height: 100%;
    font-size: var(--caption-size);
  }

  .diagram > :global(svg) {
    --reach: 22;
    width: 100%;
    max-width: min(100%, var(--width) * 1.3px);
    height: 100%;
  }

  /* The rest of the net must stay legible: the reader is following its shape. */
  .diagram :global(.net .dim) {
    opacity: 0.45;
  }

  /* In the corners, which the net leaves empty. */
  .status {
    position: absolute;
    inset: 0 0 auto;
    color: var(--ink-faint);
    font-size: var(--text-xs);
    pointer-events: none;
    display: flex;
    align-items: baseline;
    justify-content: space-between;
  }

  .sentence {
    line-height: 1.35;
  }

  .legend {
    color: var(--ink-soft);
  }

  .task {
    color: var(--accent);
    font-size: max(var(--text-sm), 0.85em);
    font-weight: 600;
    white-space: nowrap;
  }

  .diagram :global(.inviting > .glow) {
    fill: color-mix(in srgb, var(--accent) 22%, var(--paper));
    stroke-width: calc(var(--pixel) * 1.6px);
  }

  .primary {
    min-width: 8.5em;
    margin-inline-start: auto;
  }

  .walkthrough > :global(.transport) {
    flex-wrap: nowrap;
    gap: 0;
    white-space: nowrap;
  }

  /* A low band above the text: the words stand beside the net. */
  @container pinned (height < 17rem) and (aspect-ratio > 1) {
    .walkthrough {
      grid-template: auto minmax(0, 1fr) auto auto / 50% minmax(0, 1fr);
      column-gap: var(--space-2);
      font-size: var(--text-sm);
    }

    .diagram {
      grid-row: 1 / -1;
      min-height: 0;
    }

    .status {
      position: static;
      flex-wrap: wrap;
      line-height: 1.3;
    }

    br {
      display: none;
    }

    .task {
      line-height: 1.25;
      white-space: normal;
    }

    .walkthrough > :global(.transport) {
      --control-height: 1.9rem;

      :global(.button) {
        min-width: 0;
        padding-inline: 0.3em;
      }
    }
  }
</style>
