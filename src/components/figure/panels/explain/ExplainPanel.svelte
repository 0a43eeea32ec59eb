<!-- Why the verdict is what it is. -->
<script lang="ts">
  import type { ExplainPanelProps } from '../../state/panel.ts';
  import Difference from './Difference.svelte';
  import Equivalence from './Equivalence.svelte';
  import Evidence from './Evidence.svelte';
  import MemoryEquivalence from './MemoryEquivalence.svelte';
  import Undecided from './Undecided.svelte';

  const { claim, result, names, onoverlay, judge, onrun }: ExplainPanelProps = $props();
</script>

<div class="stack loose ui">
  {#if !result}
    <p class="caption">Checking…</p>
  {:else if result.verdict === 'unknown'}
    <Undecided {result} {names} {judge} {onrun} />
  {:else}
    {@const { certificate } = result}
    {#if certificate.verdict === 'equivalent' && certificate.version === 2}
      <MemoryEquivalence {claim} {certificate} cases={certificate.cases} />
    {:else if certificate.version === 3 && certificate.argument === 'renaming'}
      <p class="lead">The two are the same net, apart from the names of local channels and memories.</p>
      <Evidence {certificate}>
        <p>The certificate matches those names, and the kernel compares the nets distributor by distributor.</p>
      </Evidence>
    {:else}
      {@const Reasons = result.verdict === 'equivalent' ? Equivalence : Difference}
      <Reasons {claim} {certificate} {names} {onoverlay} />
    {/if}
  {/if}
</div>

<style>
  div {
    font-size: var(--text-md);
  }
</style>
