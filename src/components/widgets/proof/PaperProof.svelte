<!-- The stepper on the paper's own nets. PaperProof.astro gives it its props. -->
<script lang="ts">
  import type { Box } from '../../../engine/layout/geometry.ts';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import Stepper from './Stepper.svelte';
  import type { Derivation } from './derivation.ts';
  import { paperTour } from './tour.ts';

  const { derivation, step, ...rest }: { derivation: Derivation; step?: string; pictures: LemmaPictures; bounds: Box } =
    $props();

  const tour = $derived(paperTour(derivation, step));
</script>

<Stepper {tour} {...rest} label="The proof, move by move" linked />
