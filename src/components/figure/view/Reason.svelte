<!-- Why the nets differ, for as long as they do. Explain has the full account. -->
<script lang="ts">
  import type { Phrase } from '../../../engine/explanation/phrase.ts';
  import type { Sides } from '../../../engine/net/claim.ts';
  import Words from '../../drawing/Words.svelte';
  import { inBackground } from '../../workers/background/background.ts';
  import type { FigureState } from '../state/figure.svelte.ts';

  /** `known` is the reason for the original, from the build. */
  const { figure, names, known }: { figure: FigureState; names: Sides<string>; known?: Phrase } = $props();

  const { claim, result } = $derived(figure.judge);
  const { left, right } = $derived(names);
  const reason = $derived(
    result?.verdict === 'different' && claim && inBackground('reason', claim, result.certificate, { left, right }),
  );
</script>

{#snippet words(text: Phrase)}<p class="reason"><Words {text} /></p>{/snippet}

{#if known && !figure.edited}
  {@render words(known)}
{:else if reason}
  {#await reason then text}{@render words(text)}{:catch}{@render words(['Explain shows why they differ.'])}{/await}
{/if}

<style>
  p {
    margin: 0 auto;
    font: 1rem / 1.45 var(--font-serif);
    text-align: center;
    text-wrap: pretty;
  }
</style>
