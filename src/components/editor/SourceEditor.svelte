<!-- A working text area over highlighted text. CodeMirror takes its place once the reader is in it. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import type { Diagnostic } from '../../engine/language/diagnostic.ts';
  import { normalName } from '../../engine/language/name.ts';
  import type { Editor } from './codemirror.ts';
  import { highlight } from './highlight.ts';
  import Problems from './Problems.svelte';

  interface Props {
    source: string;
    diagnostics: readonly Diagnostic[];
    onedit: (source: string) => void;
    /** The channel whose mentions are lit. */
    lit: string | undefined;
    onhover: (name: string | undefined) => void;
  }

  const { source, diagnostics, onedit, lit, onhover }: Props = $props();

  /** Longer text is left to CodeMirror, which renders only what is in view. */
  const mostForTextArea = 5000;

  let box: HTMLElement;
  let area = $state<HTMLTextAreaElement>();
  let editor = $state.raw<Editor>();
  let wanted = $state(false);
  /** In the middle of selecting or composing, which a change of editor would cut short. */
  let busy = $state(false);
  let unloadable = $state(false);
  let create = $state.raw<typeof import('./codemirror.ts').createEditor>();

  /** To lay out all of a very long text, only to replace it at once, would hold the page up. */
  const cutShort = $derived(!unloadable && source.length > 10 * mostForTextArea);
  const lines = $derived(editor || source.length > mostForTextArea ? [] : source.split('\n').map(highlight));

  $effect(() => {
    if (!wanted && diagnostics.length === 0 && source.length <= mostForTextArea) return;
    // If it cannot be loaded, the text area simply stays.
    import('./codemirror.ts').then(
      (module) => (create = module.createEditor),
      () => (unloadable = true),
    );
  });

  $effect(() => {
    if (!create || busy || editor || !area) return;
    const { selectionStart: start, selectionEnd: end, selectionDirection } = area;
    const created = create(box, source, (text) => onedit(text));
    if (document.activeElement === area) {
      if (selectionDirection === 'backward') created.select(end, start);
      else created.select(start, end);
    }
    editor = created;
  });

  $effect(() => editor?.show(source, diagnostics));

  $effect(() => {
    if (lit === undefined) return;
    const mentions = box.querySelectorAll(`[data-mention="${CSS.escape(lit)}"]`);
    // An animation paints them without touching the elements, which are CodeMirror's.
    const background = 'color-mix(in srgb, var(--accent) 20%, transparent)';
    const lights = [...mentions].map((mention) => mention.animate({ background }, { fill: 'forwards' }));
    return () => lights.forEach((light) => light.cancel());
  });

  onMount(() => {
    // The reader may have come before the script.
    wanted = document.activeElement === area;
    return () => editor?.destroy();
  });

  async function pick({ start, end }: Diagnostic) {
    await tick();
    editor?.select(start, end);
    area?.focus();
    area?.setSelectionRange(start, end);
  }
</script>

<svelte:window onpointerup={() => (busy = false)} onpointercancel={() => (busy = false)} />

<div
  class="source"
  role="presentation"
  bind:this={box}
  onpointerover={({ target }) => onhover((target as HTMLElement).dataset.mention)}
  onpointerleave={() => onhover(undefined)}
>
  {#if !editor}
    <div class="plain">
      <div class="sheet" class:bare={lines.length === 0}>
        <div aria-hidden="true">
          {#each lines as pieces, i (i)}
            <div class="line">
              {#each pieces as { text, kind }, j (j)}{#if kind}<span
                    class="syntax-{kind}"
                    style:color="var(--syntax-{kind})"
                    data-mention={kind === 'channel' ? normalName(text) : undefined}
                  >
                    {text}
                  </span>{:else}{text}{/if}{/each}
            </div>
          {/each}
        </div>
        <textarea
          class="needs-script"
          aria-label="Source"
          spellcheck="false"
          autocapitalize="off"
          autocomplete="off"
          bind:this={area}
          readonly={cutShort}
          bind:value={() => (cutShort ? source.slice(0, mostForTextArea) : source), onedit}
          onfocus={() => (wanted = true)}
          onpointerdown={() => (busy = true)}
          oncompositionstart={() => (busy = true)}
          oncompositionend={() => (busy = false)}></textarea>
      </div>
    </div>
  {/if}
</div>
<Problems {diagnostics} onpick={pick} />

<style>
  .source {
    --numbers: 4.5ch;

    display: flex;
    min-height: var(--source-height, 5rem);
    max-height: var(--source-most, 28rem);
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper-sunken);
    color: var(--ink);
    font: var(--text-sm) / 1.65 var(--font-mono);
    font-variant-ligatures: none;
    text-align: start;
    tab-size: 4;
  }

  .source:focus-within {
    border-color: var(--accent);
    outline: 1px solid var(--accent);
  }

  .plain {
    flex: 1;
    min-width: 0;
    overflow-y: auto;
  }

  .sheet {
    position: relative;
    min-height: 100%;
    counter-reset: line;
  }

  .sheet,
  textarea {
    padding: var(--space-3) var(--space-2) var(--space-3) var(--numbers);
  }

  .line,
  textarea {
    white-space: break-spaces;
    overflow-wrap: anywhere;
  }

  .line,
  textarea,
  .source :global(.cm-line) {
    text-indent: 6ch hanging each-line;
  }

  .line {
    min-height: 1lh;
  }

  .line::before {
    content: counter(line);
    counter-increment: line;
    position: absolute;
    left: 0;
    width: calc(var(--numbers) - 1.5ch);
    color: var(--ink-faint);
    text-align: end;
  }

  textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
    border: none;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    -webkit-text-fill-color: transparent;
    resize: none;
  }

  .bare textarea {
    overflow: auto;
    -webkit-text-fill-color: currentColor;
  }

  /* Lines of the length that the statements keep to then fit a phone. */
  @container figure (width < 25rem) {
    .source {
      --numbers: 3.5ch;

      font-size: 0.75rem;
    }
  }

  @media print {
    .source {
      max-height: none;
    }
  }
</style>
