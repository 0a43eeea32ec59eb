<!-- The chain of laws that joins the two sides of a claim, or the part that differs. The verdict is the kernel's. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Outline } from '../../../engine/calculus/outline.ts';
  import { readEquation } from '../../../engine/calculus/read.ts';
  import { judgeOf } from '../../verdict/judge.svelte.ts';
  import type { Status } from '../../verdict/status.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import { countedInDigits } from '../../drawing/describe.ts';
  import { inBackground } from '../../workers/background/background.ts';
  import ChainView from './ChainView.svelte';
  import LeftOver from './LeftOver.svelte';
  import TermSource from './TermSource.svelte';

  interface Props {
    id: string;
    kind: string;
    source: string;
    /** What the kernel and the reasoner say of `source`, from the build. */
    verdict: Status;
    outline: Outline;
    originalLabel?: string;
    variants: readonly { label: string; source: string }[];
  }

  const { id, kind, source: original, verdict, outline, originalLabel, variants }: Props = $props();

  let source = $state(untrack(() => original));
  const { meaning, diagnostics } = $derived(readEquation(source));
  /** The last answer. It stays on show until the next one comes, so that the page does not jump with each key. */
  let shown = $state.raw<{ source: string; reasoning?: Outline }>(untrack(() => ({ source, reasoning: outline })));
  const reasoning = $derived(meaning && shown.reasoning);
  const waiting = $derived(!!meaning && shown.source !== source);
  const judge = judgeOf(
    () => meaning?.claim,
    untrack(() => verdict),
  );

  async function edit(text: string) {
    source = text;
    const reasoning = await inBackground('outline', text).catch(() => undefined);
    if (text === source) shown = { source, reasoning };
  }

  const finding = $derived.by(() => {
    if (!meaning) return 'Mend the source to go on.';
    if (waiting) return 'Reasoning…';
    if (!reasoning) return 'The reasoner could not be loaded.';
    if (reasoning.outcome === 'unjoined') return 'These laws do not join them.';
    if (reasoning.outcome === 'gave up')
      return 'The reasoner gave up: there are too many ways to pair the local channels.';
    const { length } = reasoning.laws;
    return length === 0 ? 'Written out, they are the same term.' : `Joined by ${countedInDigits(length, 'rewrite')}.`;
  });
</script>

<div
  {id}
  class="stack loose not-content panel"
  role="group"
  aria-label="The reasoner: {kind}"
  data-outcome={waiting ? undefined : reasoning?.outcome}
>
  <TermSource
    title="Edit the terms"
    {id}
    {kind}
    {original}
    {originalLabel}
    {variants}
    {source}
    {diagnostics}
    onedit={edit}
  />
  <div class="findings toolbar">
    <p role="status">{finding}</p>
    <span class="toolbar caption">
      The checker{#if meaning}, under {meaning.claim.relation === 'weak' ? '≈' : '∼'}{/if}:
      <Verdict verdict={judge.status} />
    </span>
  </div>
  {#if reasoning?.outcome === 'unjoined'}
    <LeftOver leftOver={reasoning.leftOver} />
  {:else if reasoning?.outcome === 'joined' && reasoning.link}
    {#key shown}<ChainView source={shown.source} laws={reasoning.laws} first={reasoning.link} />{/key}
  {/if}
</div>

<style>
  .findings {
    justify-content: space-between;
  }

  p {
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
