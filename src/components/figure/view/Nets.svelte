<!-- The two nets of a figure, with what the open panel adds to them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Box } from '../../../engine/layout/geometry.ts';
  import { computersIn } from '../../../engine/layout/computers.ts';
  import { isDrawable } from '../../../engine/layout/nodes.ts';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import type { DrawnClaim } from '../state/snapshot.ts';
  import type { Status } from '../../verdict/status.ts';
  import { countedInDigits } from '../../drawing/describe.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import ZoomableNets from './ZoomableNets.svelte';
  import Sign from './Sign.svelte';
  import InlineNets from './InlineNets.svelte';

  interface Props {
    drawn: DrawnClaim;
    bounds: Sides<Box>;
    spoken: Sides<string>;
    status: Status;
    onCanvas: boolean;
    overlay: Overlay | undefined;
    controls: Snippet<[Side]> | undefined;
    hovered: string | undefined;
  }

  let { drawn, bounds, spoken, status, onCanvas, overlay, controls, hovered = $bindable() }: Props = $props();

  const { claim, nets, names, layouts } = $derived(drawn);
</script>

{#snippet net(side: Side, view?: Box)}
  {@const own = overlay?.[side]}
  {@const shown = own?.net ?? nets[side]}
  {#if isDrawable(shown)}
    <NetView
      net={nets[side]}
      layout={layouts[side]}
      title={names[side] ? `The net ${names[side]}` : `The ${side} net`}
      lossy={claim.lossy}
      bounds={view}
      onhover={(name) => (hovered = name)}
      {...own}
      lit={hovered === undefined ? own?.lit : new Set([hovered, ...(own?.lit ?? [])])}
    />
  {:else}
    <p class="notice">
      With {countedInDigits(shown.channels.length, 'channel')} and
      {countedInDigits(shown.distributors.length, 'distributor')}, this net is too large to draw. The verdict is about
      the whole of it.
    </p>
  {/if}
{/snippet}
{#snippet sign()}<Sign relation={claim.relation} {status} />{/snippet}

{#if onCanvas}
  <ZoomableNets {bounds} {names} {spoken} subject={drawn.subject} {net} {sign} {controls} />
{:else}
  <InlineNets
    {bounds}
    {names}
    compact={[layouts.left, layouts.right].every((layout) => computersIn(layout).length > 0)}
    {net}
    {sign}
  />
{/if}

<style>
  p {
    margin: var(--space-3);
  }
</style>
