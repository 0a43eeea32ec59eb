<!-- A window on a drawing, to zoom and pan. It fills its parent, which must give it a height. -->
<script lang="ts" module>
  /** A reader who never reaches for the page does not pay for d3-zoom. */
  const reached = new Promise((resolve) => {
    for (const type of ['pointermove', 'pointerdown']) globalThis.addEventListener?.(type, resolve, { once: true });
  });
</script>

<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import type { Lens, Zoom } from './zoom.ts';

  type Rectangle = Readonly<{ x: number; y: number; width: number; height: number }>;

  interface Props {
    /** What shows before the reader zooms. */
    frame: Rectangle;
    /** Names the drawing in the buttons' labels. */
    name: string;
    /** The zoom starts afresh when this changes. */
    subject?: unknown;
    /** Whether it needs buttons to zoom with. By default, it does when it is shown small. */
    crowded?: boolean;
    /** Stands above the drawing, beside the buttons. */
    heading?: Snippet;
    /** Draws an `<svg>` with this `viewBox`. */
    children: Snippet<[Rectangle]>;
  }

  const { frame, name, subject, crowded, heading, children }: Props = $props();

  /** Below this scale a drawing is hard to read, and gets buttons to zoom with. */
  const smallScale = 0.75;

  let glass: HTMLElement;
  let [width, height] = $state([0, 0]);
  let lens = $state.raw<Lens>({ k: 1, x: 0, y: 0 });
  let zoom: Zoom | undefined;
  let loading: Promise<Zoom | undefined> | undefined;

  const scale = $derived(Math.min(width / frame.width, height / frame.height));
  const moved = $derived(lens.k !== 1 || lens.x !== 0 || lens.y !== 0);
  const view = $derived.by(() => {
    if (!(scale > 0)) return frame;
    const { k, x, y } = lens;
    return {
      x: frame.x + frame.width / 2 - (width / 2 + x / k) / scale,
      y: frame.y + frame.height / 2 - (height / 2 + y / k) / scale,
      width: width / scale / k,
      height: height / scale / k,
    };
  });

  // If it cannot be loaded, the whole drawing simply stays in view.
  const load = () =>
    (loading ??= import('./zoom.ts').then(
      ({ attachZoom }) => (zoom = glass ? attachZoom(glass, (next) => (lens = next)) : undefined),
      () => undefined,
    ));

  onMount(() => {
    void reached.then(load);
    return () => zoom?.detach();
  });

  const shown = $derived(subject);
  $effect(() => {
    void shown;
    untrack(() => moved && zoom?.reset());
  });

  /** Brings what the keyboard has reached into view. */
  function onfocusin({ target }: FocusEvent) {
    if (!moved || !(target as Element).matches(':focus-visible')) return;
    const [outer, inner] = [glass.getBoundingClientRect(), (target as Element).getBoundingClientRect()];
    const room = 24;
    const shift = (low: 'left' | 'top', high: 'right' | 'bottom') =>
      (Math.max(0, outer[low] + room - inner[low]) + Math.min(0, outer[high] - room - inner[high])) / lens.k;
    zoom?.shiftBy(shift('left', 'right'), shift('top', 'bottom'));
  }

  const buttons = [
    { icon: 'minus', label: 'Zoom out of', press: (zoom: Zoom) => zoom.scaleBy(1 / 1.6) },
    { icon: 'plus', label: 'Zoom in on', press: (zoom: Zoom) => zoom.scaleBy(1.6) },
    { icon: 'fit', label: 'Show all of', press: (zoom: Zoom) => zoom.reset() },
  ] as const;
</script>

<div class="viewport">
  <div class="toolbar">
    {@render heading?.()}
    {#if moved || (crowded ?? (scale > 0 && scale < smallScale))}
      <span class="zoom needs-script">
        {#each buttons as { icon, label, press } (icon)}
          <button
            type="button"
            class="button quiet icon"
            title="{label} {name}"
            aria-label="{label} {name}"
            onclick={() => load().then((zoom) => zoom && press(zoom))}
          >
            <Icon name={icon} />
          </button>
        {/each}
      </span>
    {/if}
  </div>
  <div class="glass" bind:this={glass} bind:clientWidth={width} bind:clientHeight={height} {onfocusin}>
    {@render children(view)}
  </div>
</div>

<style>
  .viewport {
    display: grid;
    grid-template: var(--viewport-heading, 2rem) minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }

  .toolbar {
    --control-height: var(--viewport-heading, 2rem);

    /* In a narrow window the buttons wrap onto the drawing. */
    z-index: 1;
    align-self: start;
    gap: 0 var(--space-1);
    min-height: var(--control-height);
    pointer-events: none;
  }

  .toolbar :global(button) {
    pointer-events: auto;
  }

  .zoom {
    display: flex;
    flex-wrap: wrap;
    margin-inline-start: auto;
  }

  .glass {
    position: relative;
    overflow: clip;
    touch-action: pan-x pan-y;
  }

  .viewport > .glass > :global(svg) {
    position: absolute;
    inset: 0;
    width: 100%;
    max-width: none;
    height: 100%;
  }
</style>
