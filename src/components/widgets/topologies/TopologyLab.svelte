<!-- Draw or open a network, and the checker compares multicast over it with direct broadcast. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import type { Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { withBase } from '../../ui/url.ts';
  import Assumptions from './Assumptions.svelte';
  import FamilyPicker from './FamilyPicker.svelte';
  import { readSource, sourceOf } from './graph-source.ts';
  import { Lab } from './lab.svelte.ts';
  import Outcome from './Outcome.svelte';
  import SketchPad from './SketchPad.svelte';

  /** The checker's verdict on the paper's graph, from the build, and the paper's layouts of its two nets. */
  const { verdict, layouts }: { verdict: Result['verdict']; layouts: Sides<Layout> } = $props();

  const lab = new Lab(untrack(() => verdict));

  let panel = $state<'import' | 'share'>();
  let showsNets = $state(false);
  let dropping = $state(false);
  let importButton: HTMLElement;

  const { settings, opened } = $derived(lab);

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

  const prove = async () => location.assign((await import('./built-nets.ts')).addressToProve(lab.state, layouts));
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

{#snippet choice(name: 'remember' | 'resend', label: string, disabled = false)}
  {@const checked = settings[name] && !disabled}
  <label class={['choice', { idle: disabled }]}>
    <input type="checkbox" {disabled} {checked} onchange={() => lab.set({ [name]: !checked })} />
    {label}
  </label>
{/snippet}

<div class="topologies wide not-content ui" role="presentation" onfocusin={() => lab.judge.warm()}>
  <div class={['lab stack', { dropping }]} role="presentation" {onkeydown}>
    <div class="toolbar needs-script">
      <FamilyPicker {lab} />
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
      {#await import('./GraphImport.svelte') then { default: GraphImport }}
        <GraphImport {lab} onclose={closeImport} />
      {:catch}{@render failure()}{/await}
    {:else if panel === 'share'}
      {#await import('./GraphShare.svelte') then { default: GraphShare }}
        <GraphShare shared={lab.state} />
      {:catch}{@render failure()}{/await}
    {/if}
    {#if lab.warning}<p class="notice warning" role="alert">{lab.warning}</p>{/if}
    <SketchPad {lab} />
    <div class="side stack loose start">
      <div class="outcome stack start">
        <Outcome {lab} />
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
      <div class="switches stack start needs-script">
        {@render choice('remember', 'Nodes remember')}
        <!-- Nodes that forget cannot tell a message from the same one sent again. -->
        {@render choice('resend', 'Messages may be resent', !settings.remember)}
      </div>
      {#if settings.semantics === 'async'}<p class="caption">This verdict is under the asynchronous semantics.</p>{/if}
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
      <BuiltNets {lab} paperLayouts={layouts} />
    {:catch}{@render failure()}{/await}
  {/if}
</div>

<style>
  .lab {
    align-items: start;
    gap: var(--space-3) var(--space-5);
    max-width: 36rem;
    margin-inline: auto;
  }

  .dropping {
    border-radius: var(--radius);
    outline: 2px dashed var(--accent);
    outline-offset: var(--space-2);
  }

  /* Only the drawing and the verdict stand side by side. */
  .lab > :global(:not(.stack)) {
    grid-column: 1 / -1;
  }

  .lab :global(.start) {
    place-content: start;
    justify-items: start;
  }

  .lab :global(p) {
    overflow-wrap: anywhere;
  }

  .switches {
    gap: 0;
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
