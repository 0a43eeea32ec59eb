<!-- The stepper on the paper's own nets. PaperProof.astro gives it its props. -->
<script lang="ts">
  import type { Box } from '../../../engine/layout/geometry.ts';
  import type { LemmaPictures } from './lemma-pictures.ts';
  import Stepper from './Stepper.svelte';
  import { paperTour, type Scenery } from './tour.ts';

  const { scenery, step, ...rest }: { scenery: Scenery; step?: string; pictures: LemmaPictures; bounds: Box } =
    $props();

  const tour = $derived(paperTour(scenery, step));
</script>

<Stepper {tour} {...rest} label="The proof, move by move" linked />
