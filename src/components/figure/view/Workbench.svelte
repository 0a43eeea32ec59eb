<!-- A claim to read, edit, run and check. `prepare` gives it its props at build time. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import Words from '../../drawing/Words.svelte';
  import { Bench } from '../state/bench.ts';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import BenchView from './BenchView.svelte';
  import { keep, keyOf } from '../state/keep.ts';
  import type { Variant, WorkbenchProps } from '../state/props.ts';
  import { draftOf } from '../state/snapshot.ts';

  const {
    source,
    layouts,
    verdict,
    names,
    tones,
    open = false,
    offer,
    variants = [],
    originalLabel = 'Original',
    id = '',
    children,
    onchange,
  }: WorkbenchProps = $props();

  const bench = untrack(() => new Bench(draftOf(source, layouts), verdict));

  let original = untrack(() => source);
  let stopKeeping: (() => void) | undefined;
  let warning = $state<string>();
  const startKeeping = () => (stopKeeping = keep(bench, keyOf(id, original), (message) => (warning = message)));

  onMount(() => {
    startKeeping();
    return () => stopKeeping?.();
  });

  $effect.pre(() => {
    if (source === original) return;
    untrack(() => {
      stopKeeping?.();
      bench.restart(draftOf((original = source), layouts));
      startKeeping();
    });
  });

  const { status, result, edited, current } = $derived($bench);
  const text = $derived($bench.draft.source);
  const claim = $derived(current ? $bench.figure.claim : undefined);
  $effect(() => {
    const report = { source: text, claim, verdict: status, result, edited };
    untrack(() => onchange?.(report));
  });

  /** Puts a variant, or any other source, in place of the original, as one step that the reader can undo. */
  export function vary(variant: Omit<Variant, 'label'>): void {
    bench.vary(variant.source, variant.layouts);
  }

  export const reset = bench.reset;
</script>

{#snippet choices()}
  <VariantPicker
    {variants}
    chosen={variants.find((variant) => variant.source === text)}
    original={{ label: originalLabel, pressed: !edited }}
    onpick={(variant) => (variant ? vary(variant) : reset())}
  >
    {#snippet label({ label })}<Words text={typeof label === 'string' ? [label] : label} />{/snippet}
  </VariantPicker>
{/snippet}

<BenchView {bench} {tones} {open} {offer} {choices} names={names && { left: names[0], right: names[1] }}>
  {@render children?.()}
  {#if warning}<p class="notice warning" role="alert">{warning}</p>{/if}
</BenchView>
