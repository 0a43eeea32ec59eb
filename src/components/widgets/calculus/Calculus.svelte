<!-- A term to run, and to edit. While its source has an error, the last good term stays. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { namedApart, netOfProcess } from '../../../engine/calculus/as-net.ts';
  import { readProcess } from '../../../engine/calculus/read.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { inBackground } from '../../workers/background/background.ts';
  import TermSource from './TermSource.svelte';
  import TermRun from './TermRun.svelte';

  const original: { id: string; source: string; layout: Layout } = $props();

  let source = $state(untrack(() => original.source));
  const reading = $derived(readProcess(source));
  let shown = $state.raw(untrack(() => ({ written: reading.meaning!, layout: original.layout })));

  async function edit(text: string) {
    source = text;
    const written = reading.meaning;
    if (!written) return;
    const net = netOfProcess(namedApart(written));
    // A copy, since props are proxies, which no worker can be sent.
    const given = { channels: new Map(original.layout.channels), distributors: new Map(original.layout.distributors) };
    // If the worker fails, the drawing puts new nodes where there is room.
    const layout = await inBackground('arrange', net, given).catch(() => given);
    if (written === reading.meaning) shown = { written, layout };
  }
</script>

<div id={original.id} class="not-content panel" role="group" aria-label="The Þ-calculus">
  <TermSource
    id={original.id}
    kind="term"
    title="Edit the term"
    original={original.source}
    {source}
    diagnostics={reading.diagnostics}
    onedit={edit}
  />
  {#key shown}<TermRun {...shown} />{/key}
</div>
