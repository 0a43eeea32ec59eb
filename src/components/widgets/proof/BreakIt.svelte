<!-- Changes to the theorem, with the paper's moves replayed on each. The editor loads when the reader asks for it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Result } from '../../../engine/check.ts';
  import { netsOf, type Claim } from '../../../engine/net/claim.ts';
  import { readClaims } from '../../../engine/net/read.ts';
  import type { FigureProps } from '../../figure/state/props.ts';
  import type { Status } from '../../verdict/status.ts';
  import Words from '../../drawing/Words.svelte';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import type ClaimFigure from '../../figure/view/ClaimFigure.svelte';
  import ProofAndTheorem from './ProofAndTheorem.svelte';
  import { replayOn, type ProofScript } from './replay.ts';
  import ReplayView from './ReplayView.svelte';
  import { withNames } from './wording.ts';

  interface Checked {
    readonly source: string;
    readonly verdict: Result['verdict'];
  }

  interface Props {
    theorem: FigureProps & Checked;
    changes: readonly (Checked & { readonly label: string })[];
    script: ProofScript;
  }

  const { theorem, changes, script }: Props = $props();

  const claimIn = (source: string) => readClaims(source).claims[0];
  const original = untrack(() => claimIn(theorem.source));

  let shown = $state.raw<{ source: string; verdict: Status }>(untrack(() => theorem));
  /** Typing passes through broken text. The last replay then stays in its place, out of use. */
  let claim = $state.raw<Claim>(original);
  let stale = $state(false);
  let editing = $state(false);
  let editor = $state<ReturnType<typeof ClaimFigure>>();

  const chosen = $derived(changes.find(({ source }) => source === shown.source));
  const isOriginal = $derived(shown.source === theorem.source);
  const outcome = $derived(replayOn(claim, script));

  function pick(change: Checked = theorem) {
    if (editor) return change === theorem ? editor.figure.reset() : editor.figure.vary(change.source);
    [shown, claim] = [change, claimIn(change.source)];
  }

  $effect(() => {
    if (!editor) return;
    const { draft, status, claim: read, edited } = editor.figure;
    [shown, stale] = [{ source: draft.source, verdict: status }, !read && edited];
    if (read) claim = edited ? read : original;
  });

  /** The change that was on show when the editor was asked for. */
  let handedOver: Checked | undefined;
  $effect(() => {
    if (editor && handedOver) untrack(() => pick(handedOver));
  });

  function ontoggle() {
    if (!editing) [editing, handedOver] = [true, chosen];
  }
</script>

{#snippet results()}<ProofAndTheorem outcome={stale ? undefined : outcome} verdict={shown.verdict} />{/snippet}

<div class="break-it not-content">
  <VariantPicker variants={changes} {chosen} original={{ label: 'Original', pressed: isOriginal }} onpick={pick}>
    {#snippet label({ label })}<Words text={withNames(label)} />{/snippet}
  </VariantPicker>
  {#if 'nets' in outcome}
    <div class={{ stale }} inert={stale}>
      <ReplayView {outcome} {script} start={netsOf(original).left} fromStart={isOriginal} children={results} />
    </div>
  {:else}
    {@render results()}
  {/if}
  <details class="needs-script ui" {ontoggle}>
    <summary>Make a change of your own</summary>
    {#if editing}
      {#await import('../../figure/view/ClaimFigure.svelte') then { default: Editor }}
        <Editor bind:this={editor} {...theorem} offer="edit" />
      {:catch}
        <p class="notice error">The editor could not be loaded. Check your connection, and reload the page.</p>
      {/await}
    {/if}
  </details>
</div>

<style>
  .break-it {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    max-width: 62rem;
    margin-inline: auto;
  }

  .stale :global(:is(.stage, .sentence, .controls)) {
    opacity: 0.3;
  }

  summary {
    padding-block: var(--space-1);
    color: var(--accent);
    text-align: center;
    cursor: pointer;
  }
</style>
