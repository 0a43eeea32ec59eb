<!-- Opens one file: at once if it holds a whole claim, and after asking for a side if it holds one net. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Opened } from '../../../engine/formats/open.ts';
  import { largestFile } from '../../../engine/language/decode.ts';
  import { sides, type Side } from '../../../engine/net/claim.ts';
  import Message from '../../editor/Message.svelte';
  import type { FigureState } from '../../figure/state/figure.svelte.ts';
  import { withBase } from '../../ui/url.ts';
  import type { Foreign } from './foreign.ts';

  const { figure, file, onclose }: { figure: FigureState; file: File; onclose: () => void } = $props();

  let outcome = $state.raw<Opened>();
  let page = $state.raw<Foreign['page']>();
  let openAs = $state.raw<(side: Side) => Opened>();

  function finish(opened: Opened) {
    [outcome, openAs] = [opened, undefined];
    if ('draft' in opened) figure.open(opened.draft, true);
  }

  onMount(async () => {
    try {
      const { openFile } = await import('../../../engine/formats/open.ts');
      const bytes = new Uint8Array(await file.slice(0, largestFile + 1).arrayBuffer());
      const foreign =
        bytes.length > largestFile ? undefined : (await import('./foreign.ts')).foreignFile(file.name, bytes);
      page = foreign?.page;
      if (foreign) return finish({ error: foreign.why });
      const open = (side: Side) => openFile(bytes, figure.draft, side);
      const opened = open('left');
      // The import of one net leaves the other side as it was.
      if ('draft' in opened && opened.draft.layouts.right === figure.draft.layouts.right) openAs = open;
      else finish(opened);
    } catch {
      finish({ error: 'The browser could not read it.' });
    }
  });
</script>

{#if openAs}
  <div class="notice toolbar">
    <span><b>{file.name}</b> holds one net. Which side of the claim should it replace?</span>
    {#each sides as side (side)}
      <button type="button" class="button" onclick={() => finish(openAs!(side))}>The {side} net</button>
    {/each}
    <button type="button" class="button quiet" onclick={onclose}>Cancel</button>
  </div>
{:else if outcome}
  <div class={['notice toolbar', 'error' in outcome ? 'error' : outcome.notes.length > 0 ? 'warning' : 'success']}>
    <div>
      {#if 'error' in outcome}
        <b>{file.name}</b> was not opened. <Message text={outcome.error} />
        {#if page}<a href={withBase(page.path)}>{page.label}</a>.{/if}
      {:else}
        Opened <b>{file.name}</b>. Undo brings back what was here.
        {#each outcome.notes as note, i (i)}<p><Message text={note} /></p>{/each}
      {/if}
    </div>
    <button type="button" class="button quiet" onclick={onclose}>Dismiss</button>
  </div>
{/if}

<style>
  .notice > :first-child {
    flex: 1 1 16rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  p {
    margin: var(--space-1) 0 0;
  }
</style>
