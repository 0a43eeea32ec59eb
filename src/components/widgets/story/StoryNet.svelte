<!-- A net as the story shows it: in the frame of the computers, without names, and with rings that ask to be pressed. -->
<script lang="ts">
  import { computerLayout } from '../../../engine/layout/computers.ts';
  import { floor } from '../../computers/floorplan.ts';
  import NetView from '../../drawing/NetView.svelte';
  import type { NetViewProps } from '../../drawing/props.ts';

  const props: Omit<NetViewProps, 'layout'> = $props();
</script>

<div><NetView {...props} layout={computerLayout} bounds={floor} nameless /></div>

<style>
  div > :global(svg.net) {
    --reach: 20;
    width: 100%;
  }

  div :global(.net .dim) {
    opacity: 0.35;
  }

  div :global(.net .node.inviting > .glow) {
    stroke-width: max(2px, var(--pixel) * 2px);
    stroke-dasharray: none;
    transform: scale(1.25);
  }

  @media (prefers-reduced-motion: no-preference) {
    div :global(:is(.node, .arc)) {
      transition: color 0.3s;
    }

    div :global(.inviting > .glow) {
      animation: beckon 0.7s 6 alternate ease-in-out;
    }
  }
</style>
