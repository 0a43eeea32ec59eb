<!-- What places and squares share: position, tone, light, and being a button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import LabelView from './LabelView.svelte';
  import { coordinates, haloPath, placeRadius, toneStyle } from './notation.ts';
  import type { Square } from './scene.ts';

  interface Props extends SVGAttributes<SVGGElement> {
    node: Pick<Square, 'x' | 'y' | 'radius' | 'opacity' | 'label'>;
    tone?: number;
    shaped?: boolean;
    dim?: boolean;
    lit?: boolean;
    inviting?: boolean;
    button?: { label: string; press: () => void };
    children: Snippet;
  }

  const { node, tone, shaped, dim, lit, inviting, button, children, ...attributes }: Props = $props();

  const asButton = $derived(
    button && {
      role: 'button',
      tabindex: 0,
      'aria-label': button.label,
      onclick: button.press,
      onkeydown(event: KeyboardEvent) {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        button.press();
      },
    },
  );
</script>

<g
  class={['node', { dim, lit, inviting }]}
  transform="translate({coordinates(node)})"
  opacity={node.opacity}
  style={toneStyle(tone)}
  data-tone={tone}
  {...attributes}
  {...asButton}
>
  <circle class="glow" r={node.radius + 4} />
  {#if tone !== undefined}
    <path class="halo" d={haloPath(shaped ? tone : 0)} transform="scale({Math.max(0.75, node.radius / placeRadius)})" />
  {/if}
  {@render children()}
  {#if node.label}<LabelView label={node.label} />{/if}
</g>

<style>
  .node {
    color: var(--tone, currentColor);
    stroke: currentColor;
    outline: none;
  }

  [role='button'] {
    cursor: pointer;
  }

  .dim {
    opacity: 0.25;
  }

  /* An outline would look like the second ring of a local channel. */
  .halo {
    fill: color-mix(in srgb, var(--tone) 38%, var(--paper));
    stroke: none;
  }

  /* Also the target for a finger, which its invisible stroke widens. */
  .glow {
    fill: transparent;
    stroke: transparent;
    stroke-width: 9;
    transition: fill var(--transition);
  }

  .inviting > .glow {
    fill: var(--accent-wash);
    stroke: var(--accent);
    stroke-width: 1;
    stroke-dasharray: 2 3;
  }

  .lit,
  .node:focus-visible,
  [role='button']:hover {
    color: var(--tone, var(--accent));
    stroke-width: max(1.6px, var(--pixel) * 1.6px);
  }

  .lit > .glow,
  [role='button']:hover > .glow {
    fill: color-mix(in srgb, var(--accent) 20%, transparent);
  }

  .node:focus-visible > .glow {
    stroke: var(--accent);
    stroke-width: 2;
    stroke-dasharray: none;
  }
</style>
