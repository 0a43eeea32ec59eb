<!-- The last beat: the reader cuts and lays links, and the kernel compares each wiring with direct broadcast. -->
<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { between } from '../../../engine/layout/geometry.ts';
  import { broadcastClaim } from '../../../engine/topology/broadcast.ts';
  import { paperGraph } from '../../../engine/topology/families.ts';
  import { linkKey, makeGraph, reversed, type Graph, type Link } from '../../../engine/topology/graph.ts';
  import { gapsOf } from '../../../engine/topology/reach.ts';
  import { judgeOf } from '../../verdict/judge.svelte.ts';
  import type { Status } from '../../verdict/status.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import ComputerView from '../../computers/ComputerView.svelte';
  import { computers } from '../../computers/delivery.ts';
  import { inWords } from '../../drawing/describe.ts';
  import Floor from '../../computers/Floor.svelte';
  import { courseOf, placeOf } from '../../computers/floorplan.ts';
  import Plug from '../../computers/Plug.svelte';
  import Spot from '../../computers/Spot.svelte';
  import WireView from '../../computers/WireView.svelte';
  import type { Cue } from './content.ts';
  import { Demonstration } from './demonstration.ts';
  import Stage from './Stage.svelte';

  /** `verdict` is the kernel's on the paper's wiring. */
  const { verdict, oncue }: { verdict: Status; oncue: (cue?: Cue) => void } = $props();

  let graph = $state.raw(paperGraph);
  /** Every link that has been laid. One that is cut stays in sight, to be mended. */
  let laid = $state.raw(paperGraph.links);
  let from = $state<number>();

  const judge = judgeOf(
    () => broadcastClaim(graph),
    untrack(() => verdict),
  );
  onMount(judge.warm);
  const shown = new Demonstration();
  onDestroy(() => shown.pause());

  const among = (links: readonly Link[], link: Link) => links.some((other) => linkKey(other) === linkKey(link));

  function wire(next: Graph) {
    [graph, from] = [next, undefined];
    laid = makeGraph([...laid, ...next.links]).links;
  }

  function toggle(link: Link) {
    const others = graph.links.filter((other) => linkKey(other) !== linkKey(link));
    wire(makeGraph(among(graph.links, link) ? others : [...others, link], computers));
  }

  function choose(computer: number) {
    shown.pause();
    if (from === undefined) from = computer;
    else if (from === computer) from = undefined;
    else wire(makeGraph([...graph.links, { from, to: computer }], computers));
  }

  function reset() {
    shown.pause();
    laid = paperGraph.links;
    wire(paperGraph);
  }

  /** Cuts computer 1 off, and then gives it another way in. */
  function showMe() {
    reset();
    shown.show([0, 3].map((from) => () => toggle({ from, to: 1 })));
  }

  const courses = $derived(
    laid.map((link) => ({ link, course: courseOf(link, among(laid, reversed(link)) ? 12 : 0) })),
  );

  const [gap] = $derived(gapsOf(graph, 1));
  $effect(() => oncue(gap && 'broken'));

  const reason = $derived.by(() => {
    if (from !== undefined) return `Now press the computer that the link from ${from} leads to.`;
    if (judge.failure) return `The checker failed: ${judge.failure}`;
    return gap
      ? `No route leads from ${gap.senders[0]} to ${inWords(gap.unreached, 'or')}.`
      : 'Everyone can reach everyone.';
  });
</script>

<Stage
  onreset={graph === paperGraph && from === undefined ? undefined : reset}
  action={{ label: 'Show me', press: showMe }}
>
  <Floor label="Relaying, with links to cut and lay">
    <g aria-hidden="true">
      {#each courses as { link, course } (linkKey(link))}<WireView {course} cut={!among(graph.links, link)} />{/each}
      {#each computers as computer (computer)}<ComputerView {computer} lossy marked={computer === from} />{/each}
      {#each courses as { link, course } (linkKey(link))}
        {#if among(graph.links, link)}<Plug at={course.end} />{/if}
      {/each}
    </g>
    {#each courses as { link, course } (linkKey(link))}
      <Spot
        at={between(course.start, course.end, 0.15)}
        to={between(course.start, course.end, 0.85)}
        reach={among(laid, reversed(link)) ? 14 : 22}
        label="{among(graph.links, link) ? 'Cut' : 'Mend'} the link from {link.from} to {link.to}"
        onpress={() => (shown.pause(), toggle(link))}
      />
    {/each}
    {#each computers as computer (computer)}
      <Spot
        at={placeOf(computer)}
        reach={48}
        label={from === undefined ? `Lay a link from computer ${computer}` : `End the link at computer ${computer}`}
        onpress={() => choose(computer)}
      />
    {/each}
  </Floor>
  {#snippet caption()}
    <span class="against">Against direct broadcast: <Verdict verdict={judge.status} /></span>
    {reason}
  {/snippet}
</Stage>

<style>
  .against {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
    color: var(--ink);
  }
</style>
