<!-- A term to run, and to edit. While its source has an error, the last good term stays. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { namedApart, netOfProcess } from '../../../engine/calculus/as-net.ts';
  import { readProcess } from '../../../engine/calculus/read.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import FoldedSource from './FoldedSource.svelte';
  import TermRun from './TermRun.svelte';

  const original: { source: string; layout: Layout } = $props();

  let source = $state(untrack(() => original.source));
  const reading = $derived(readProcess(source));
  let shown = $state.raw(untrack(() => ({ written: reading.meaning!, layout: original.layout })));

  async function edit(text: string) {
    source = text;
    const written = reading.meaning;
    if (!written) return;
    // If it cannot be loaded, the drawing puts new nodes where there is room.
    const arranging = await import('../../../engine/layout/arrange.ts').catch(() => undefined);
    if (written !== reading.meaning) return;
    const layout = arranging?.arrange(netOfProcess(namedApart(written)), original.layout) ?? original.layout;
    shown = { written, layout };
  }
</script>

<div class="calculus not-content" role="group" aria-label="The Þ-calculus">
  <FoldedSource title="Edit the term" {source} diagnostics={reading.diagnostics} onedit={edit} />
  {#key shown}<TermRun {...shown} />{/key}
</div>
