<!-- What became of the proof, and what became of the theorem, each with its reason. -->
<script lang="ts">
  import type { Phrase } from '../../../engine/explanation/phrase.ts';
  import Words from '../../drawing/Words.svelte';
  import type { Status } from '../../verdict/status.ts';
  import Verdict from '../../verdict/Verdict.svelte';
  import { endingOf, headlineOf, type ReplayOutcome } from './replay.ts';
  import { theoremWords } from './wording.ts';

  interface Props {
    /** There is none while the source cannot be read. */
    outcome: ReplayOutcome | undefined;
    verdict: Status;
    reason?: Phrase;
    /** Whether the reader expected each to survive. */
    guesses?: { proof?: boolean; theorem?: boolean };
  }

  const { outcome, verdict, reason, guesses }: Props = $props();

  const broken = $derived(outcome?.kind === 'stuck' || outcome?.kind === 'astray');
  const remark = (guess: boolean | undefined, truth: boolean) =>
    guess === undefined ? '' : guess === truth ? ', as you guessed' : ', though you guessed otherwise';
</script>

<div class="results stack ui" role="status" aria-busy={verdict === 'checking'}>
  <p class={['notice', { success: outcome?.kind === 'proved', error: broken }]} data-proof={outcome?.kind ?? 'waiting'}>
    <strong>This proof {outcome ? headlineOf(outcome) : 'is waiting'}</strong>{remark(guesses?.proof, !broken)}.
    {#if outcome}<Words text={endingOf(outcome)} />{/if}
  </p>
  <p class={['notice', { success: verdict === 'equivalent', error: verdict === 'different' }]}>
    <strong><Verdict {verdict} look="word">The theorem {theoremWords[verdict]}</Verdict></strong>{remark(
      guesses?.theorem,
      verdict === 'equivalent',
    )}.
    {#if reason}<Words text={reason} />{:else if broken && verdict === 'equivalent'}It needs another proof.{/if}
  </p>
</div>
