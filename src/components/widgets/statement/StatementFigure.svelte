<!-- A statement's figure: with a control for n, hypotheses to drop, and a notice once it is no longer the statement. -->
<script lang="ts">
  import type { Variant, FigureProps } from '../../figure/state/props.ts';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import ClaimFigure from '../../figure/view/ClaimFigure.svelte';

  interface Props {
    stated: FigureProps;
    /** A family's members. The label is n; `stated` is false where the statement makes no claim. */
    members: readonly (Variant & { stated: boolean })[];
    /** `label` and `why` are HTML from the build. */
    variants: readonly (Variant & { why: string })[];
    variantsTitle: string;
  }

  const { stated, members, variants, variantsTitle }: Props = $props();

  let view = $state<ReturnType<typeof ClaimFigure>>();
  const figure = $derived(view?.figure);
  let controls = $state<HTMLElement>();

  const source = $derived(figure?.draft.source ?? stated.source);
  const member = $derived(members.find((other) => other.source === source));
  const variant = $derived(variants.find((other) => other.source === source));
  const isStated = $derived(source === stated.source || member?.stated);

  const show = (next?: Variant) =>
    !next || next.source === stated.source ? figure?.reset() : figure?.vary(next.source, next.layouts);

  function reset() {
    // The button is about to vanish, and would take the focus with it.
    controls?.focus({ preventScroll: true });
    figure?.reset();
  }
</script>

<!-- Above the nets, so that it stays under the pointer while they grow. -->
{#if members.length > 0}
  <div class="toolbar not-content needs-script">
    <span aria-hidden="true">Targets, <var>n</var></span>
    <div class="segmented" role="group" aria-label="Number of targets, n">
      {#each members as other (other.label)}
        <button type="button" aria-pressed={other === member} onclick={() => show(other)}>{other.label}</button>
      {/each}
    </div>
  </div>
{/if}
{#if !isStated}<p class="eyebrow flag not-content" aria-hidden="true">Your variant</p>{/if}

<!-- eslint-disable svelte/no-at-html-tags -- our own text, typeset by the build -->
<ClaimFigure bind:this={view} {...stated}>
  <div class="controls" tabindex="-1" bind:this={controls}>
    <VariantPicker {variants} chosen={variant} title={variantsTitle} onpick={show}>
      {#snippet label({ label })}{@html label}{/snippet}
    </VariantPicker>
    <div aria-live="polite">
      {#if !isStated}
        <div class="notice warning">
          <p>
            <strong>This is your variant.</strong>
            {#if figure?.status === 'equivalent' || figure?.status === 'different'}
              <!-- On a phone the badge is far above. Screen readers have just heard it. -->
              <span aria-hidden="true">
                Its nets are <strong style:color="var(--{figure.status})">{figure.status}</strong>.
              </span>
            {/if}
            {#if variant}{@html variant.why}{:else if member}The lemma makes no claim for <var>
                n
              </var>&nbsp;=&nbsp;{member.label}.{/if}
            {#if stated.open}The address and the citation still name the original.{/if}
          </p>
          <button type="button" class="button needs-script" onclick={reset}>Reset to the original</button>
        </div>
      {/if}
    </div>
  </div>
</ClaimFigure>

<style>
  .controls {
    margin-top: var(--space-3);
    outline: none;
  }

  .toolbar {
    justify-content: center;
    margin-block: var(--space-3);
    color: var(--ink-soft);
  }

  /* In the margin between the statement and the figure, where it moves nothing. */
  .flag {
    position: absolute;
    inset: auto 0 100%;
    width: fit-content;
    margin: 0 auto var(--space-1);
    padding-inline: var(--space-2);
    border-radius: var(--radius);
    background: var(--unknown-wash);
    color: var(--unknown);
  }

  var {
    font: italic 1.2em / 1 var(--font-math);
  }

  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-4);
    margin-top: var(--space-3);
  }

  .notice p {
    flex: 1 1 16rem;
  }
</style>
