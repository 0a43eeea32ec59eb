<!-- One frame of the story: computers, a net among the computers, or something in between. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { mix } from '../../../engine/layout/geometry.ts';
  import ComputerView from '../../computers/ComputerView.svelte';
  import { computers } from '../../computers/delivery.ts';
  import Envelope from '../../computers/Envelope.svelte';
  import Floor from '../../computers/Floor.svelte';
  import { mediumRadius, wireRadius } from '../../computers/floorplan.ts';
  import Medium from '../../computers/Medium.svelte';
  import Plug from '../../computers/Plug.svelte';
  import WireView from '../../computers/WireView.svelte';
  import { coordinates, innerRadius, markPaths, placeRadius } from '../../drawing/notation.ts';
  import { arrowsOf, type Picture } from './picture.ts';
  import { hubLink, partOfComputer, type Job } from './positions.ts';

  interface Props {
    picture: Picture;
    label: string;
    /** Points out the hub. */
    hub?: boolean;
    /** The squares with other jobs fade. */
    focus?: Job;
    /** Whether the wires show their stars. */
    stars?: boolean;
    /** Packets and buttons, on top. */
    children?: Snippet;
  }

  const { picture, label, hub = false, focus, stars = true, children }: Props = $props();
  const { inboxes, arrows, wires, medium, links, squares, packets = [] } = $derived(picture);

  /** The inner ring of a wire's circle comes last. */
  const ringOpacity = (progress: number) => Math.max(0, 8 * progress - 7);
</script>

<Floor {label} still={!children}>
  <g aria-hidden="true">
    {#if hub}<circle class="hub" r={placeRadius + 13} opacity={medium ?? 1} />{/if}
    {#each wires as { course, progress }, index (index)}
      {#if medium === undefined}
        <WireView {course} radius={mix(wireRadius, placeRadius, progress)} arrowhead={1 - 3 * progress} />
        <circle cx={course.end.x} cy={course.end.y} r={innerRadius} opacity={ringOpacity(progress)} />
      {:else}
        <WireView {course} arrowhead={0} />
      {/if}
    {/each}
    {#if medium !== undefined}
      <Medium radius={mix(mediumRadius, placeRadius, medium)} waves={1 - medium} />
      <g opacity={ringOpacity(medium)}><circle r={innerRadius} /><path d={markPaths.duploser} /></g>
    {/if}
    {#each computers as computer (computer)}
      {@const [inbox, sendButton, number] = (['inbox', 'sendButton', 'number'] as const).map((part) =>
        partOfComputer(computer, part),
      )}
      <ComputerView {computer} lossy inNet={{ inbox, sendButton, number, progress: inboxes }} />
    {/each}
    {#each squares as square, index (index)}
      <g class={['square', { lit: square.lit, faded: focus && square.job !== focus }]} opacity={square.opacity}>
        {#if arrows > 0}<path d={arrowsOf(square)} opacity={arrows} />{/if}
        <Plug at={square.at} scale={square.scale} />
      </g>
    {/each}
    {#each links.toSorted((a, b) => Number(a.name === hubLink) - Number(b.name === hubLink)) as link (link.name)}
      <g transform="translate({coordinates(link.at)})" opacity={link.opacity} data-link={link.name}>
        <circle class="link" r={placeRadius} />
        <circle r={innerRadius} />
        {#if stars}<path d={markPaths.duploser} />{/if}
      </g>
    {/each}
    {#each packets as { at, progress }, index (index)}
      <g transform="translate({coordinates(at)}) scale({mix(1, 1.4, progress)})"><Envelope rounded={progress} /></g>
    {/each}
  </g>
  {@render children?.()}
</Floor>

<style>
  .hub {
    fill: color-mix(in srgb, var(--accent) 22%, transparent);
    stroke: none;
  }

  .square {
    stroke-width: 1.3;
  }

  .faded {
    stroke: var(--rule-strong);
    stroke-opacity: 0.55;
  }

  .lit {
    stroke: var(--accent);
    stroke-width: 2.4;
  }

  .link {
    fill: var(--paper-raised);
  }
</style>
