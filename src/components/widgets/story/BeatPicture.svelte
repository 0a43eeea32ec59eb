<!-- The picture of one beat. -->
<script lang="ts" module>
  import type { Status } from '../../verdict/status.ts';
  import type { Captions, StepNets } from './films.ts';

  /** The anchors of the beats, in order. */
  export const beats = [
    'two-networks',
    'tell-them-apart',
    'lose-the-footprint',
    'draw-it',
    'run-it',
    'split',
    'gather',
    'five-into-one',
    'cut-a-wire',
  ] as const;

  export type Beat = (typeof beats)[number];

  export interface StoryContent {
    readonly steps: StepNets;
    readonly captions: Captions & { readonly opening: string; readonly beforeSplit: string };
    /** The kernel's verdict on the paper's wiring. */
    readonly verdict: Status;
  }
</script>

<script lang="ts">
  import { squaresOf } from '../../../engine/layout/nodes.ts';
  import Film from './Film.svelte';
  import { filmsOf } from './films.ts';
  import Footprint from './Footprint.svelte';
  import { packetLink } from './from-computers.ts';
  import Opening from './Opening.svelte';
  import { squareAt } from './positions.ts';
  import Rewiring from './Rewiring.svelte';
  import Running from './Running.svelte';

  interface Props extends StoryContent {
    beat: Beat;
    /** Shows how the beat ends, for a page without scripts. */
    ended?: boolean;
    /** The reader has done what the beat asks. */
    ondone?: () => void;
  }

  const { beat, steps, captions, verdict, ended, ondone }: Props = $props();

  const films = $derived(filmsOf(steps, captions));
  const start = $derived(steps[0][0]);
  const starter = $derived({
    at: squareAt(
      squaresOf(start).find((square) => square.source === packetLink)!,
      start,
    ),
    label: 'Split the square of computer 1',
    caption: captions.beforeSplit,
  });
</script>

{#if beat === 'two-networks'}
  <Opening caption={captions.opening} />
{:else if beat === 'tell-them-apart'}
  <Footprint lossy={false} {ended} {ondone} />
{:else if beat === 'lose-the-footprint'}
  <Footprint lossy {ended} {ondone} />
{:else if beat === 'draw-it'}
  <Film shots={films.drawing} label="The relaying computers, turning into the net M" {ended} />
{:else if beat === 'run-it'}
  <Running net={start} {ondone} />
{:else if beat === 'split'}
  <Film shots={films.splitting} label="The net M, whose squares come apart" {starter} {ended} {ondone} />
{:else if beat === 'gather'}
  <Film shots={films.gathering} label="The net, turning into a star round its middle wire" {ended} />
{:else if beat === 'five-into-one'}
  <Film shots={films.dropping} label="The star, turning into direct broadcast" {ended} />
{:else}
  <Rewiring {verdict} {ondone} />
{/if}
