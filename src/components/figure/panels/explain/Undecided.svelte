<script lang="ts">
  import type { Unknown } from '../../../../engine/check.ts';
  import { hindranceText } from '../../../../engine/explanation/hindrance.ts';
  import { counted } from '../../../../engine/explanation/phrase.ts';
  import type { ExplainPanelProps } from '../../state/panel.ts';
  import Effort from '../../../verdict/Effort.svelte';
  import Words from '../../../drawing/Words.svelte';

  type Props = { result: Unknown } & Pick<ExplainPanelProps, 'names' | 'judge'>;

  const { result, names, judge }: Props = $props();

  const { depth } = $derived(result.ruledOut);
</script>

<p class="lead">
  The checker spent {counted(result.operations, 'operation')} and found neither a proof nor a difference. The claim may be
  true or false.
</p>
<p>
  {#if result.reason}
    <Words text={hindranceText(result.reason, names)} />
  {:else if depth > 0}
    Its search found that no attacker can win the bisimulation game within {counted(depth, 'round')}, though the kernel
    has not checked that. A longer game might still tell the nets apart.
  {:else}
    It did not get far enough to rule anything out.
  {/if}
  A larger budget may {result.reason?.kind === 'growth' ? 'still find a difference' : 'settle the claim'}.
</p>
<Effort {judge} />

<style>
  p {
    margin: 0;
    font-size: var(--text-md);
  }

  .lead {
    font: 1.0625rem / 1.55 var(--font-serif);
  }
</style>
