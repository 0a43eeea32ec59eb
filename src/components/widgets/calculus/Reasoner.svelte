<!-- The chain of laws that joins the two sides of a claim, or the part that differs. The verdict is the kernel's. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { readEquation } from '../../../engine/calculus/read.ts';
  import { joinByLaws } from '../../../engine/calculus/reasoner.ts';
  import { judgeOf } from '../../verdict/judge.svelte.ts';
  import type { Status } from '../../verdict/status.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import { countedInDigits } from '../../drawing/describe.ts';
  import ChainView from './ChainView.svelte';
  import LeftOver from './LeftOver.svelte';
  import TermSource from './TermSource.svelte';

  interface Props {
    id: string;
    kind: string;
    source: string;
    /** The kernel's verdict on `source`, from the build. */
    verdict: Status;
    originalLabel?: string;
    variants: readonly { label: string; source: string }[];
  }

  const { id, kind, source: original, verdict, originalLabel, variants }: Props = $props();

  let source = $state(untrack(() => original));
  const { meaning, diagnostics } = $derived(readEquation(source));
  const reasoning = $derived(meaning && joinByLaws(meaning.terms));
  const judge = judgeOf(
    () => meaning?.claim,
    untrack(() => verdict),
  );

  const finding = $derived.by(() => {
    if (!reasoning) return 'Mend the source to go on.';
    if (reasoning.outcome === 'unjoined') return 'These laws do not join them.';
    if (reasoning.outcome === 'gave up')
      return 'The reasoner gave up: there are too many ways to pair the local channels.';
    const { length } = reasoning.links;
    return length === 0 ? 'Written out, they are the same term.' : `Joined by ${countedInDigits(length, 'rewrite')}.`;
  });
</script>

<div
  {id}
  class="reasoner not-content panel"
  role="group"
  aria-label="The reasoner: {kind}"
  data-outcome={reasoning?.outcome}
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
    onedit={(text) => (source = text)}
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
  {:else if reasoning?.outcome === 'joined' && reasoning.links.length > 0}
    {#key reasoning}<ChainView links={reasoning.links} />{/key}
  {/if}
</div>

<style>
  .reasoner {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }

  .findings {
    justify-content: space-between;
  }

  p {
    margin: 0;
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
