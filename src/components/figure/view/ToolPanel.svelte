<!-- The open tool's panel. -->
<script lang="ts">
  import { untrack, type Component, type Snippet } from 'svelte';
  import type { Side, Sides } from '../../../engine/net/claim.ts';
  import type { FigureState } from '../state/figure.svelte.ts';
  import type { ExplainPanelProps } from '../state/panel.ts';
  import type { Overlay } from '../../drawing/props.ts';
  import { tools, type Tool } from '../state/tools.ts';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';

  interface Props {
    figure: FigureState;
    tool: Tool;
    /** The reader opened it. */
    asked: boolean;
    names: Sides<string>;
    onrun: () => void;
    onoverlay: (overlay: Overlay | undefined, controls?: Snippet<[Side]>) => void;
  }

  let { figure, tool, asked, names, onrun, onoverlay }: Props = $props();

  const { claim, judge } = $derived(figure);
  const { result } = $derived(judge);

  const panels: Record<
    Exclude<Tool, 'edit' | 'share'>,
    () => Promise<{ default: Component<ExplainPanelProps & { figure: FigureState }> }>
  > = {
    run: () => import('../panels/run/RunPanel.svelte'),
    explain: () => import('../panels/explain/ExplainPanel.svelte'),
    game: () => import('../panels/game/GamePanel.svelte'),
    prove: () => import('../panels/prove/ProvePanel.svelte'),
  };

  /** A panel that opened below the screen would look like a dead button. Scrolling stops at the top of the nets. */
  function reveal(panel: HTMLElement) {
    const root = panel.closest('.claim-figure');
    if (!root || root.matches('.framed') || getComputedStyle(panel.parentElement!).position === 'sticky') return;
    const wanted = tool === 'edit' ? 100 : 280;
    const [own, nets] = [panel, root].map((part) => part.getBoundingClientRect().top);
    const down = Math.max(0, own! + wanted - innerHeight);
    // A canvas is made to fit the screen, so it is worth going back up for.
    const top = Math.min(down, root.matches('.on-canvas') ? nets! : Math.max(0, nets!));
    if (top !== 0) scrollBy({ top, behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
  }

  // A verdict from the build comes without its certificate.
  $effect(() => {
    if (!result && ['explain', 'game', 'share'].includes(tool)) untrack(judge.explain);
  });
</script>

{#snippet failure()}
  <p class="notice error">This tool could not be loaded. Check your connection, and reload the page.</p>
{/snippet}

<div
  class="tool-panel panel needs-script ui {tool}"
  role="group"
  aria-label={tools[tool].label}
  {@attach (panel) => untrack(() => void (asked && requestAnimationFrame(() => reveal(panel))))}
>
  {#if tool === 'edit'}
    {#await import('../panels/edit/EditPanel.svelte') then { default: EditPanel }}
      <EditPanel {figure} {names} {onoverlay} />
    {:catch}{@render failure()}{/await}
  {:else if tool === 'share'}
    {#await import('../panels/share/SharePanel.svelte') then { default: SharePanel }}
      <SharePanel {figure} {names} />
    {:catch}{@render failure()}{/await}
  {:else if !claim}
    <p>{figure.shown ? 'Add a check first.' : figure.reading ? 'Mend the source first.' : 'Reading the source…'}</p>
  {:else}
    {#key claim}
      <div {@attach () => () => onoverlay(undefined)}>
        {#await panels[tool]() then { default: Panel }}
          <Panel {figure} {claim} {result} {names} {onoverlay} {judge} {onrun} />
        {:catch}{@render failure()}{/await}
      </div>
    {/key}
  {/if}
</div>

<style>
  .tool-panel {
    min-height: 4rem;
    padding: min(var(--space-4), 3cqi);
  }

  :global(:is(.floating, .framed .dock)) > .tool-panel:not(.edit) {
    overflow-y: auto;
  }

  .edit {
    min-height: 2.5rem;
    padding: 0;
    border: none;
    background: none;
  }
</style>
