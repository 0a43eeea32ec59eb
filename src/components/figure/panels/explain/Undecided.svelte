<script lang="ts">
  import type { Unknown } from '../../../../engine/check.ts';
  import { adviceText, hindranceText } from '../../../../engine/explanation/hindrance.ts';
  import { counted } from '../../../../engine/explanation/phrase.ts';
  import type { ExplainPanelProps } from '../../state/panel.ts';
  import Effort from '../../../verdict/Effort.svelte';
  import Words from '../../../drawing/Words.svelte';

  type Props = { result: Unknown } & Pick<ExplainPanelProps, 'names' | 'judge' | 'onrun'>;

  const { result, names, judge, onrun }: Props = $props();

  const { depth } = $derived(result.ruledOut);

  /** The button goes with this panel, so the figure takes the focus. */
  function run({ currentTarget }: { currentTarget: HTMLElement }) {
    currentTarget.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    onrun();
  }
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
</p>
<p><Words text={adviceText(result.reason)} /></p>
<Effort {judge} />
<p><button class="button" onclick={run}>Run the nets side by side</button></p>
