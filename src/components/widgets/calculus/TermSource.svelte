<!-- The source of a figure's terms, folded unless it has variants. What the reader types is kept in Recent. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import * as v from 'valibot';
  import type { Diagnostic } from '../../../engine/language/diagnostic.ts';
  import SourceEditor from '../../editor/SourceEditor.svelte';
  import { undoKeys } from '../../editor/undo-keys.ts';
  import { Keeper } from '../../ui/keeper.svelte.ts';
  import { Undoable } from '../../ui/undoable.svelte.ts';
  import VariantPicker from '../../ui/VariantPicker.svelte';

  interface Props {
    /** The figure's anchor. */
    id: string;
    kind: string;
    title: string;
    original: string;
    originalLabel?: string;
    variants?: readonly { label: string; source: string }[];
    source: string;
    diagnostics: readonly Diagnostic[];
    onedit: (source: string) => void;
  }

  const { id, kind, title, original, originalLabel, variants = [], source, diagnostics, onedit }: Props = $props();

  const schema = v.pipe(
    v.object({ source: v.string() }),
    v.transform(({ source }) => source),
  );
  const keeper = untrack(
    () =>
      new Keeper<string>({
        key: `commnet:terms:${id}`,
        kind,
        anchor: id,
        format: { version: 1, write: (source) => ({ source }), schema },
        title: (text) => text.trim().split('\n').at(-1) || undefined,
      }),
  );
  const texts = untrack(() => new Undoable(original));
  let open = $state(untrack(() => variants.length > 0));

  onMount(() => {
    const kept = keeper.recall();
    if (kept === undefined) return;
    open = true;
    texts.record(kept);
    onedit(kept);
  });

  function show() {
    const text = texts.present;
    if (text === original || variants.some((variant) => variant.source === text)) keeper.hold(undefined);
    else keeper.keep(text);
    onedit(text);
  }

  function edit(text = original) {
    if (text === source) return;
    texts.record(text);
    show();
  }

  const keys = undoKeys((direction) => {
    texts[direction]();
    if (texts.present !== source) show();
  });
</script>

<div class="source" {...keys}>
  <VariantPicker
    {variants}
    chosen={variants.find((variant) => variant.source === source)}
    onpick={(variant) => edit(variant?.source)}
    original={originalLabel ? { label: originalLabel, pressed: source === original } : undefined}
  >
    {#snippet label(variant)}{variant.label}{/snippet}
  </VariantPicker>
  <details class="needs-script" bind:open>
    <summary class="ui">{title}</summary>
    <SourceEditor {source} {diagnostics} onedit={edit} lit={undefined} onhover={() => {}} />
    {#if keeper.warning}<p class="notice warning" role="alert">{keeper.warning}</p>{/if}
    {#if !originalLabel}
      <button type="button" class="button quiet" aria-disabled={source === original} onclick={() => edit()}>
        Reset the source
      </button>
    {/if}
  </details>
</div>

<style>
  .source {
    --source-height: 0;
    display: contents;
  }

  summary {
    font-weight: 500;
  }

  p,
  button {
    margin-block: var(--space-1);
  }
</style>
