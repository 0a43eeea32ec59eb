<!-- Draw or open a network, and the checker compares multicast over it with direct broadcast. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import type { Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { gapsOf } from '../../../engine/topology/reach.ts';
  import FamilyPicker from './FamilyPicker.svelte';
  import { Lab } from './lab.svelte.ts';
  import Outcome from './Outcome.svelte';
  import SketchPad from './SketchPad.svelte';

  /** The checker's verdict on the paper's graph, from the build, and the paper's layouts of its two nets. */
  const { verdict, layouts }: { verdict: Result['verdict']; layouts: Sides<Layout> } = $props();

  const mostGaps = 3;
  const lab = new Lab(untrack(() => verdict));

  // With a plain `false`, the server's build drops the parts behind it as dead code, and their styles with them.
  const open = $state({ panel: undefined as 'import' | 'share' | undefined, nets: false, dropping: false });
  /** What was dropped or pasted on the lab. */
  let offered = $state.raw<File | string>();
  let importButton: HTMLElement;

  const { sketch, judge, settings } = $derived(lab);
  const graph = $derived(sketch.graph);
  // Reachability only illustrates a verdict that the checker has given.
  const gaps = $derived(judge.status === 'different' ? gapsOf(graph, mostGaps + 1) : []);
  /** The gap that is marked on the drawing. Other gaps begin again with their first. */
  let shown = $derived(gaps && 0);

  const isInField = ({ target }: Event) =>
    target instanceof Element && target.closest('textarea, .cm-editor, input:not([type=checkbox], [type=radio])');

  function toggle(panel: 'import' | 'share'): void {
    [open.panel, offered] = [open.panel === panel ? undefined : panel, undefined];
  }

  function offer(event: Event, data: DataTransfer | null): void {
    const content = data?.files[0] ?? data?.getData('text/plain');
    open.dropping = false;
    if (!content) return;
    event.preventDefault();
    [open.panel, offered] = ['import', content];
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    open.dropping = true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z' || isInField(event)) return;
    event.preventDefault();
    (event.shiftKey ? lab.redo : lab.undo)();
  }

  onMount(() => {
    void lab.restore();
  });

  const prove = async () =>
    location.assign((await import('./built-nets.ts')).addressToProve(sketch, settings, layouts));
</script>

<!-- The whole page takes a file, or the browser would leave it for a file that just misses the lab. -->
<svelte:window
  {ondragover}
  ondragleave={() => (open.dropping = false)}
  ondrop={(event) => event.dataTransfer?.files.length && offer(event, event.dataTransfer)}
  onpaste={(event) => isInField(event) || offer(event, event.clipboardData)}
  onhashchange={() => lab.followLink()}
/>

{#snippet failure()}
  <p class="notice error">This part could not be loaded. Check your connection, and reload the page.</p>
{/snippet}

<div class="topologies wide not-content ui" role="presentation" onfocusin={() => judge.warm()}>
  <div class={['lab', { dropping: open.dropping }]} role="presentation" {onkeydown}>
    <div class="across toolbar needs-script">
      <FamilyPicker {graph} onpick={(next) => lab.replace(next, false)} />
      <button
        class="button"
        bind:this={importButton}
        aria-expanded={open.panel === 'import'}
        onclick={() => toggle('import')}
      >
        Open your own
      </button>
      <button class="button" aria-expanded={open.panel === 'share'} onclick={() => toggle('share')}>Share</button>
    </div>
    {#if open.panel === 'import'}
      <div class="across">
        {#await import('./GraphImport.svelte') then { default: GraphImport }}
          <GraphImport
            {sketch}
            {offered}
            onuse={(next) => {
              void lab.replace(next, true);
              toggle('import');
              importButton.focus();
            }}
          />
        {:catch}{@render failure()}{/await}
      </div>
    {:else if open.panel === 'share'}
      <div class="across">
        {#await import('./GraphShare.svelte') then { default: GraphShare }}
          <GraphShare shared={lab.state} />
        {:catch}{@render failure()}{/await}
      </div>
    {/if}
    {#if lab.warning}<p class="across notice warning" role="alert">{lab.warning}</p>{/if}
    <SketchPad {sketch} origin={lab.history.present.origin} status={judge.status} gap={gaps[shown]} onedit={lab.edit}>
      {#if lab.history.past.length + lab.history.future.length > 0}
        <button class="button quiet" aria-disabled={!lab.history.past.length} onclick={lab.undo}>Undo</button>
        <button class="button quiet" aria-disabled={!lab.history.future.length} onclick={lab.redo}>Redo</button>
      {/if}
    </SketchPad>
    <div class="side">
      <div class="outcome">
        <Outcome {sketch} {settings} {judge} gaps={gaps.slice(0, mostGaps)} more={gaps.length > mostGaps} bind:shown />
      </div>
      <div class="switches needs-script">
        <label class="choice">
          <input
            type="checkbox"
            checked={settings.remember}
            onchange={() => lab.set({ remember: !settings.remember })}
          />
          Nodes remember
        </label>
        <!-- Nodes that forget cannot tell a message from the same one sent again. -->
        <label class={['choice', { idle: !settings.remember }]}>
          <input
            type="checkbox"
            disabled={!settings.remember}
            checked={settings.remember && settings.resend}
            onchange={() => lab.set({ resend: !settings.resend })}
          />
          Messages may be resent
        </label>
      </div>
      {#if settings.semantics === 'async'}<p class="across caption">
          This verdict is under the asynchronous semantics.
        </p>{/if}
      <button class="button needs-script" aria-expanded={open.nets} onclick={() => (open.nets = !open.nets)}>
        Show the nets
      </button>
      <button class="button needs-script" title="Open the two nets in the playground’s prover" onclick={prove}>
        Prove it
      </button>
    </div>
  </div>
  {#if open.nets}
    {#await import('./BuiltNets.svelte') then { default: BuiltNets }}
      <BuiltNets {sketch} {settings} paperLayouts={layouts} onsemantics={(semantics) => lab.set({ semantics })} />
    {:catch}{@render failure()}{/await}
  {/if}
</div>

<style>
  .lab {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3) var(--space-5);
    max-width: 36rem;
    margin-inline: auto;
  }

  .dropping {
    border-radius: var(--radius);
    outline: 2px dashed var(--accent);
    outline-offset: var(--space-2);
  }

  .across {
    grid-column: 1 / -1;
    margin: 0;
  }

  .side,
  .outcome,
  .switches {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-content: start;
    justify-items: start;
  }

  .side {
    gap: var(--space-3);
  }

  .outcome {
    gap: var(--space-2);
  }

  .idle {
    color: var(--ink-faint);
    cursor: default;
  }

  @media (width >= 56rem) {
    .lab {
      grid-template-columns: minmax(0, 36rem) 21rem;
      max-width: 58.5rem;
    }

    .outcome {
      min-height: 13rem;
    }
  }
</style>
