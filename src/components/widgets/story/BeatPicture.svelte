<!-- The picture of one beat. -->
<script lang="ts">
  import type { Beat, Cue, StoryContent } from './content.ts';
  import Drawing from './Drawing.svelte';
  import Footprint from './Footprint.svelte';
  import Opening from './Opening.svelte';
  import Rewiring from './Rewiring.svelte';
  import Rewriting from './Rewriting.svelte';
  import Running from './Running.svelte';

  interface Props {
    beat: Beat;
    content: StoryContent;
    /** Shows how the beat ends, for a page without scripts. */
    ended?: boolean;
    /** Called with the words that fit the picture, whenever it changes. */
    oncue?: (cue: Cue | undefined) => void;
  }

  const { beat, content, ended = false, oncue = () => {} }: Props = $props();
</script>

{#if beat === 'two-networks'}
  <Opening caption={content.captions.opening} />
{:else if beat === 'tell-them-apart' || beat === 'lose-the-footprint'}
  <Footprint lossy={beat === 'lose-the-footprint'} {ended} {oncue} />
{:else if beat === 'draw-it'}
  <Drawing {content} {ended} {oncue} />
{:else if beat === 'run-it'}
  <Running {content} {oncue} />
{:else if beat === 'cut-a-wire'}
  <Rewiring verdict={content.verdict} {oncue} />
{:else}
  <Rewriting {beat} {content} {ended} {oncue} />
{/if}
