<!-- The reader turns the relaying computers into M: first the circles, and then the squares. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { Tween } from 'svelte/motion';
  import { glide } from '../../ui/glide.ts';
  import type { Cue, StoryContent } from './content.ts';
  import { withoutStars } from './nets.ts';
  import Stage from './Stage.svelte';
  import Turning from './Turning.svelte';

  const { content, ended, oncue }: { content: StoryContent; ended: boolean; oncue: (cue?: Cue) => void } = $props();

  const turn = new Tween<number>(untrack(() => (ended ? 2 : 0)));
  const net = $derived(withoutStars(content.start));
  const label = $derived(['Draw circles', 'Draw squares'].at(turn.target));

  $effect(() => oncue(turn.target === 2 ? 'done' : undefined));
</script>

<Stage
  onreset={turn.target > 0 ? () => glide(turn, 0) : undefined}
  action={label ? { label, primary: true, press: () => glide(turn, turn.target + 1, 1600) } : undefined}
>
  <Turning {net} scheme="relayed" progress={turn.current} />
  {#snippet caption()}{content.captions.drawing[turn.target]}{/snippet}
</Stage>
