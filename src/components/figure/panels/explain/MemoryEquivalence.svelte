<!-- Why two nets with a memory are equivalent. -->
<script lang="ts">
  import { partitionAccount } from '../../../../engine/explanation/partition.ts';
  import type { Certificate, Partition } from '../../../../engine/kernel/certificate.ts';
  import { predicatesOf, type Assignment, type Claim } from '../../../../engine/net/claim.ts';
  import Words from '../../../drawing/Words.svelte';
  import PacketKind from '../../../player/PacketKind.svelte';
  import Evidence from './Evidence.svelte';

  const { claim, certificate, cases }: { claim: Claim; certificate: Certificate; cases: readonly Partition[] } =
    $props();

  const predicates = $derived(predicatesOf(claim));
  let assignment: Assignment = $derived(predicates);
  const partition = $derived(cases.find((one) => one.assignment.toSorted().join() === assignment.join())!);
  const { reason, proof } = $derived(partitionAccount(claim, partition));
</script>

<PacketKind {predicates} {assignment} onchange={(kind) => (assignment = kind)} />
<p class="lead"><Words text={reason ?? ['Whatever either net does, the other can show an observer the same.']} /></p>
<Evidence {certificate}>
  <p>
    {proof}
    {#if claim.semantics === 'async'}
      Packets that wait where the observer put them need no listing: the same ones wait in both nets.
    {/if}
  </p>
</Evidence>
