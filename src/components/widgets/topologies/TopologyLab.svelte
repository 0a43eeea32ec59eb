<!-- Draw or open a network, and the checker compares multicast over it with direct broadcast. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import type { Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { gapsOf } from '../../../engine/topology/reach.ts';
  import { withBase } from '../../ui/url.ts';
  import Assumptions from './Assumptions.svelte';
  import FamilyPicker from './FamilyPicker.svelte';
  import { readSource, sourceOf } from './graph-source.ts';
  import { Lab } from './lab.svelte.ts';
  import Outcome from './Outcome.svelte';
  import SketchPad from './SketchPad.svelte';

  /** The checker's verdict on the paper's graph, from the build, and the paper's layouts of its two nets. */
  const { verdict, layouts }: { verdict: Result['verdict']; layouts: Sides<Layout> } = $props();

  const mostGaps = 3;
  const lab = new Lab(untrack(() => verdict));

  let panel = $state<'import' | 'share'>();
  let showsNets = $state(false);
  let dropping = $state(false);
  let importButton: HTMLElement;

  const { sketch, judge, settings, opened } = $derived(lab);
  const graph = $derived(sketch.graph);
  // Reachability only illustrates a verdict that the checker has given.
  const gaps = $derived(judge.status === 'different' ? gapsOf(graph, mostGaps + 1) : []);
  /** The gap that is marked on the drawing. Other gaps begin again with their first. */
  let shown = $derived(gaps && 0);

  const isInField = ({ target }: Event) =>
    target instanceof Element && target.closest('textarea, .cm-editor, input:not([type=checkbox], [type=radio])');

  const toggle = (name: 'import' | 'share') => (panel = panel === name ? undefined : name);

  function closeImport(): void {
    panel = undefined;
    importButton.focus();
  }

  function offer(event: Event, data: DataTransfer | null): void {
    const content = data?.files[0] ?? data?.getData('text/plain');
    dropping = false;
    if (!content) return;
    event.preventDefault();
    panel = 'import';
    lab.type(sourceOf(content));
    importButton.scrollIntoView({ block: 'center' });
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dropping = true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z' || isInField(event)) return;
    event.preventDefault();
    (event.shiftKey ? lab.redo : lab.undo)();
  }

  onMount(() => {
    void lab.restore();
    // Text that is not yet used would look lost in a closed panel.
    if (lab.typed) panel = 'import';
  });

  const prove = async () =>
    location.assign((await import('./built-nets.ts')).addressToProve(sketch, settings, layouts));
</script>

<!-- The whole page takes a file, or the browser would leave it for a file that just misses the lab. -->
<svelte:window
  {ondragover}
  ondragleave={() => (dropping = false)}
  ondrop={(event) => event.dataTransfer?.files.length && offer(event, event.dataTransfer)}
  onpaste={(event) => isInField(event) || offer(event, event.clipboardData)}
  onhashchange={() => lab.followLink()}
/>

{#snippet failure()}
  <p class="notice error">This part could not be loaded. Check your connection, and reload the page.</p>
{/snippet}

<div class="topologies wide not-content ui" role="presentation" onfocusin={() => judge.warm()}>
  <div class={['lab', { dropping }]} role="presentation" {onkeydown}>
    <div class="across toolbar needs-script">
      <FamilyPicker {graph} onpick={(next) => lab.replace(next)} />
      <button
        class="button"
        bind:this={importButton}
        aria-expanded={panel === 'import'}
        onclick={() => toggle('import')}
      >
        Open your own
      </button>
      <button class="button" aria-expanded={panel === 'share'} onclick={() => toggle('share')}>Share</button>
    </div>
    {#if panel === 'import'}
      <div class="across">
        {#await import('./GraphImport.svelte') then { default: GraphImport }}
          <GraphImport {lab} onclose={closeImport} />
        {:catch}{@render failure()}{/await}
      </div>
    {:else if panel === 'share'}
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
        <Outcome {sketch} {settings} {judge} {gaps} {mostGaps} bind:shown />
        {#if opened && panel !== 'import'}
          <!-- A switch that the file refuses goes back. -->
          {#key lab.warning}
            <Assumptions
              source={opened}
              reading={opened.reading}
              onchange={async (source) => lab.use(await readSource(source))}
            />
          {/key}
        {/if}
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
      <div class="toolbar needs-script">
        <button class="button" aria-expanded={showsNets} onclick={() => (showsNets = !showsNets)}>
          Show the nets
        </button>
        <button class="button" title="Open the two nets in the playground’s prover" onclick={prove}> Prove it </button>
      </div>
      {#if !lab.warning}
        <p class="caption recent needs-script">
          The graphs that you draw or open are kept under Recent, in the <a href={withBase('/playground/')}>
            playground
          </a>.
        </p>
      {/if}
    </div>
  </div>
  {#if showsNets}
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

  .side :global(p a) {
    color: var(--accent);
    text-decoration: underline;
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
