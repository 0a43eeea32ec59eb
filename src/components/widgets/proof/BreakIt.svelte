<!-- A workbench, and under it the paper's moves replayed on what it holds. -->
<script lang="ts">
  import type { Claim } from '../../../engine/net/claim.ts';
  import type { Box } from '../../../engine/layout/geometry.ts';
  import type { Report, WorkbenchProps } from '../../bench/props.ts';
  import Workbench from '../../workbench/Workbench.svelte';
  import Fates from './Fates.svelte';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import { outcomeOf } from './outcome.ts';
  import Stepper from './Stepper.svelte';
  import type { Derivation } from './derivation.ts';
  import { readerTour } from './tour.ts';

  interface Props {
    bench: WorkbenchProps;
    /** What `bench` starts with. */
    claim: Claim;
    derivation: Derivation;
    pictures: LemmaPictures;
    bounds: Box;
  }

  const { bench, claim: original, derivation, pictures, bounds }: Props = $props();

  let report = $state.raw<Report>();
  /** Typing passes through broken text. The last replay then stays in its place, out of use. */
  let readable = $state.raw<Claim>();

  const stale = $derived(report !== undefined && report.claim === undefined);
  const claim = $derived(readable ?? original);
  const outcome = $derived(outcomeOf(claim));
  const tour = $derived('nets' in outcome ? readerTour(derivation, outcome) : undefined);

  function onchange(next: Report) {
    report = next;
    readable = next.claim ?? readable;
  }
</script>

<Workbench {...bench} {onchange} />
<div class="replay not-content">
  <Fates outcome={stale ? undefined : outcome} verdict={report?.verdict ?? bench.verdict ?? 'checking'} />
  {#if tour}
    <div class={['needs-script', { stale }]} inert={stale}>
      <Stepper {tour} {pictures} {bounds} label="The paper’s moves on your net" />
    </div>
  {/if}
</div>

<style>
  .replay {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    margin-top: var(--space-3);
  }

  .stale {
    opacity: 0.3;
  }
</style>
