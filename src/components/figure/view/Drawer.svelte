<!-- The open tool's panel. -->
<script lang="ts">
  import { untrack, type Component, type Snippet } from 'svelte';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import type { Bench } from '../state/bench.ts';
  import type { ExplainPanelProps } from '../state/panel.ts';
  import type { Overlay } from '../../drawing/props.ts';
  import { tools, type Tool } from '../state/tools.ts';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';

  interface Props {
    bench: Bench;
    tool: Tool;
    /** The reader opened it. */
    asked: boolean;
    names: Sides<string>;
    stage: (overlay: Overlay | undefined, controls?: Snippet<[Side]>) => void;
  }

  let { bench, tool, asked, names, stage }: Props = $props();

  const claim = $derived($bench.figure.claim);
  const { result, progress } = $derived($bench);

  const panels: Record<Exclude<Tool, 'edit' | 'share'>, () => Promise<{ default: Component<ExplainPanelProps> }>> = {
    run: () => import('../panels/run/RunPanel.svelte'),
    explain: () => import('../panels/explain/ExplainPanel.svelte'),
    game: () => import('../panels/game/GamePanel.svelte'),
  };

  /** A panel that opened below the screen would look like a dead button. Scrolling stops at the top of the nets. */
  function reveal(drawer: HTMLElement) {
    const workbench = drawer.closest('.workbench');
    if (!workbench || getComputedStyle(drawer).position === 'sticky') return;
    const wanted = tool === 'edit' ? 100 : 280;
    const [panel, nets] = [drawer, workbench].map((part) => part.getBoundingClientRect().top);
    const down = Math.max(0, panel! + wanted - innerHeight);
    // A canvas is made to fit the screen, so it is worth going back up for.
    const top = Math.min(down, workbench.matches('.on-canvas') ? nets! : Math.max(0, nets!));
    if (top !== 0) scrollBy({ top, behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
  }

  // A verdict from the build comes without its certificate.
  $effect(() => {
    if (!result && (tool === 'explain' || tool === 'game')) untrack(bench.explain);
  });
</script>

{#snippet failure()}
  <p class="notice error">This tool could not be loaded. Check your connection, and reload the page.</p>
{/snippet}

<div
  class="drawer panel needs-script ui {tool}"
  role="group"
  aria-label={tools[tool].label}
  {@attach (drawer) => untrack(() => void (asked && requestAnimationFrame(() => reveal(drawer))))}
>
  {#if tool === 'edit'}
    {#await import('../panels/edit/EditPanel.svelte') then { default: EditPanel }}
      <EditPanel {bench} {names} {stage} />
    {:catch}{@render failure()}{/await}
  {:else if tool === 'share'}
    {#await import('../panels/share/SharePanel.svelte') then { default: SharePanel }}
      <SharePanel {bench} {names} />
    {:catch}{@render failure()}{/await}
  {:else if !$bench.current}
    <p>{$bench.shown ? 'Add a check first.' : $bench.reading ? 'Mend the source first.' : 'Reading the source…'}</p>
  {:else}
    {#key claim}
      <div {@attach () => () => stage(undefined)}>
        {#await panels[tool]() then { default: Panel }}
          <Panel {claim} {result} {names} {stage} {progress} ontryharder={bench.tryHarder} oncancel={bench.cancel} />
        {:catch}{@render failure()}{/await}
      </div>
    {/key}
  {/if}
</div>

<style>
  .drawer {
    min-height: 4rem;
  }

  p {
    margin: 0;
  }

  .edit {
    min-height: 2.5rem;
    padding: 0;
    border: none;
    background: none;
  }

  /* Where the nets are stacked, the controls stay at hand while the reader scrolls between them. */
  @container bench (width < 36rem) {
    .drawer:not(.edit, .share, :global(.on-canvas) *) {
      position: sticky;
      bottom: var(--space-2);
      max-height: 40svh;
      padding: var(--space-3);
      overflow-y: auto;
    }
  }
</style>
