<!-- The two nets of a bench, with what the open panel adds to them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Box } from '../../../engine/layout/geometry.ts';
  import { isDrawable } from '../../../engine/layout/nodes.ts';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import type { Figure } from '../state/snapshot.ts';
  import type { Status } from '../../workers/checking/status.ts';
  import { countedInDigits } from '../../drawing/describe.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { Overlay } from '../../drawing/props.ts';
  import Canvas from './Canvas.svelte';
  import Sign from './Sign.svelte';
  import Stage from './Stage.svelte';

  interface Props {
    figure: Figure;
    bounds: Sides<Box>;
    spoken: Sides<string>;
    status: Status;
    onCanvas: boolean;
    overlay: Overlay | undefined;
    controls: Snippet<[Side]> | undefined;
    hovered: string | undefined;
  }

  let { figure, bounds, spoken, status, onCanvas, overlay, controls, hovered = $bindable() }: Props = $props();

  const { claim, nets, names, layouts } = $derived(figure);
</script>

{#snippet net(side: Side, view?: Box)}
  {@const own = overlay?.[side]}
  {#if isDrawable(nets[side])}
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
      With {countedInDigits(nets[side].channels.length, 'channel')} and
      {countedInDigits(nets[side].distributors.length, 'distributor')}, this net is too large to draw. The verdict is
      about the whole of it.
    </p>
  {/if}
{/snippet}
{#snippet sign()}<Sign relation={claim.relation} {status} />{/snippet}

{#if onCanvas}
  <Canvas {bounds} {names} {spoken} subject={figure.subject} {net} {sign} {controls} />
{:else}
  <Stage {bounds} {names} {net} {sign} />
{/if}

<style>
  p {
    margin: var(--space-3);
  }
</style>
