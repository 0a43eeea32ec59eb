<!-- Computers on their way to being a net. At 1, what holds packets is a circle; at 2, what moves them is a square. -->
<script lang="ts">
  import { between, clamp, mix } from '../../../engine/layout/geometry.ts';
  import { computerLayout } from '../../../engine/layout/computers.ts';
  import type { Net } from '../../../engine/net/net.ts';
  import { channelsOf, receiveChannel } from '../../../engine/topology/channels.ts';
  import { paperGraph } from '../../../engine/topology/families.ts';
  import ComputerView from '../../computers/ComputerView.svelte';
  import { computers, schemeTitles, wiresOf, type Scheme } from '../../computers/delivery.ts';
  import Floor from '../../computers/Floor.svelte';
  import { courseOf, mediumRadius, wireRadius } from '../../computers/floorplan.ts';
  import Medium from '../../computers/Medium.svelte';
  import Plug from '../../computers/Plug.svelte';
  import WireView from '../../computers/WireView.svelte';
  import { placeRadius, ringGap } from '../../drawing/notation.ts';
  import { sceneOf } from '../../drawing/scene.ts';
  import StoryNet from './StoryNet.svelte';

  const { net, scheme, progress }: { net: Net; scheme: Scheme; progress: number } = $props();

  const [rounded, moved, joined] = $derived([progress, 2 * progress - 2, 2 * progress - 3].map((t) => clamp(t, 0, 1)));
  const { link } = channelsOf(paperGraph);

  /** Each link, with the circle that it becomes and the square that its plug becomes. */
  const parts = $derived.by(() => {
    const { places, squares } = sceneOf(net, computerLayout);
    return wiresOf(scheme).map(({ from, to }) => {
      const circle = places.find(({ name, local }) => (from === 'medium' ? local : name === link({ from, to })))!;
      const square = squares.find(
        ({ distributor: { source, targets } }) => source === circle.name && targets.includes(receiveChannel(to)),
      )!;
      return { ...courseOf({ from, to }), circle, square };
    });
  });
</script>

<div class="turning">
  {#if joined < 1}
    <Floor label={schemeTitles[scheme]} still>
      {#each parts as { start, end, circle }, index (index)}
        <WireView
          course={{ start: between(start, circle, rounded), end: between(end, circle, rounded) }}
          radius={scheme === 'direct' ? wireRadius : mix(wireRadius, placeRadius, rounded)}
          arrowhead={scheme === 'direct' ? 0 : 1 - 3 * rounded}
        />
      {/each}
      {#if scheme === 'direct'}<Medium
          radius={mix(mediumRadius, parts[0].circle.radius, rounded)}
          waves={1 - rounded}
        />{/if}
      {#each computers as computer (computer)}<ComputerView {computer} lossy {rounded} />{/each}
      {#each parts as { end, circle, square }, index (index)}
        <circle cx={circle.x} cy={circle.y} r={circle.radius - ringGap} opacity={Math.max(0, 8 * rounded - 7)} />
        <Plug at={between(end, square, moved)} opacity={1 - clamp(4 * rounded, 0, 1) + moved} />
      {/each}
    </Floor>
  {/if}
  {#if joined > 0}
    <div style:opacity={joined}><StoryNet {net} title="The net {scheme === 'direct' ? 'D' : 'M'}" /></div>
  {/if}
</div>

<style>
  .turning {
    display: grid;
    grid-template-columns: 100%;
  }

  .turning > :global(*) {
    grid-area: 1 / 1;
  }
</style>
