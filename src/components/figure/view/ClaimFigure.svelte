<!-- A claim to read, edit, run and check. `prepare` gives it its props at build time. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Words from '../../drawing/Words.svelte';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import { FigureState } from '../state/figure.svelte.ts';
  import { keep, keyOf } from '../state/keep.svelte.ts';
  import type { FigureProps } from '../state/props.ts';
  import { draftOf } from '../state/snapshot.ts';
  import FigureView from './FigureView.svelte';

  const {
    source,
    layouts,
    verdict,
    variants = [],
    originalLabel = 'Original',
    id = '',
    described = variants.map(({ source }) => source),
    children,
    ...view
  }: FigureProps = $props();

  /** For a parent to watch and to change. */
  export const figure = untrack(() => new FigureState(draftOf(source, layouts), verdict));
  const keeper = keep(
    figure,
    untrack(() => keyOf(id, source)),
  );
  const chosen = $derived(variants.find((variant) => variant.source === figure.draft.source));
</script>

{#snippet choices()}
  <VariantPicker
    {variants}
    {chosen}
    original={{ label: originalLabel, pressed: !figure.edited }}
    onpick={(variant) => (variant ? figure.vary(variant.source, variant.layouts) : figure.reset())}
  >
    {#snippet label({ label })}<Words text={typeof label === 'string' ? [label] : label} />{/snippet}
  </VariantPicker>
{/snippet}

<FigureView {figure} {choices} own={figure.edited && !described.includes(figure.draft.source)} {...view}>
  {@render children?.()}
  {#if keeper.warning}<p class="notice warning" role="alert">{keeper.warning}</p>{/if}
</FigureView>
