<!-- A statement's figure: with a control for n, hypotheses to drop, and a notice once it is no longer the statement. -->
<script lang="ts">
  import type { Variant, FigureProps } from '../../figure/state/props.ts';
  import VariantPicker from '../../ui/VariantPicker.svelte';
  import ClaimFigure from '../../figure/view/ClaimFigure.svelte';

  interface Member extends Variant {
    /** Where its certificate is. Absent where the statement makes no claim. */
    readonly certificate?: string;
    /** Its source with each of the variants. */
    readonly varied: readonly string[];
  }

  interface Props {
    stated: FigureProps;
    /** A family's members, whose label is n, or else the statement alone. */
    members: readonly Member[];
    /** HTML from the build. `why` speaks of the stated member. */
    variants: readonly { label: string; why: string }[];
    variantsTitle: string;
  }

  const { stated, members, variants, variantsTitle }: Props = $props();

  let view = $state<ReturnType<typeof ClaimFigure>>();
  const figure = $derived(view?.figure);
  let controls = $state<HTMLElement>();

  const source = $derived(figure?.draft.source ?? stated.source);
  const member = $derived(members.find((other) => [other.source, ...other.varied].includes(source)));
  const variant = $derived(member && variants[member.varied.indexOf(source)]);
  const described = $derived(members.flatMap((other) => (other.certificate ? other.source : [])));

  /** The member that an edit began from. */
  let last: Member;
  $effect(() => {
    last = member ?? last;
    // The line about certificates stands with the wording, outside this island.
    const link = document.querySelector<HTMLAnchorElement>(`a[data-certifies="${stated.id}"]`);
    if (link && member?.certificate) link.href = member.certificate;
  });

  function show({ source, varied, layouts }: Member, change: typeof variant) {
    const next = change ? varied[variants.indexOf(change)] : source;
    if (next === stated.source) figure?.reset();
    else figure?.vary(next, layouts);
  }

  function reset() {
    // The button is about to vanish, and would take the focus with it.
    controls?.focus({ preventScroll: true });
    figure?.reset();
  }
</script>

<!-- Above the nets, so that it stays under the pointer while they grow. -->
{#if members.length > 1}
  <div class="targets toolbar centred not-content needs-script">
    <span aria-hidden="true">Targets, <var>n</var></span>
    <div class="segmented" role="group" aria-label="Number of targets, n">
      {#each members as other (other.label)}
        <button type="button" aria-pressed={other === member} onclick={() => show(other, variant)}>
          {other.label}
        </button>
      {/each}
    </div>
  </div>
{/if}

<!-- eslint-disable svelte/no-at-html-tags -- our own text, typeset by the build -->
<ClaimFigure bind:this={view} {...stated} {described}>
  <div class="controls" tabindex="-1" bind:this={controls}>
    <VariantPicker {variants} chosen={variant} title={variantsTitle} onpick={(next) => show(last, next)}>
      {#snippet label({ label })}{@html label}{/snippet}
    </VariantPicker>
    <div aria-live="polite">
      {#if !described.includes(source)}
        <div class="notice warning toolbar">
          <p>
            <strong>This is your variant.</strong>
            <!-- On a phone the badge is far above. Screen readers have just heard it. -->
            {#if figure?.status === 'equivalent' || figure?.status === 'different'}
              <span aria-hidden="true">
                Its nets are <strong style:color="var(--{figure.status})">{figure.status}</strong>.
              </span>
            {/if}
            {#if variant && member?.source === stated.source}{@html variant.why}{/if}
            {#if member && !member.certificate}The lemma makes no claim for <var>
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
  .controls,
  .notice {
    margin-top: var(--space-3);
    outline: none;
  }

  .targets {
    margin-block: var(--space-3) var(--space-5);
    color: var(--ink-soft);
  }

  var {
    font: italic 1.2em / 1 var(--font-math);
  }

  .notice p {
    flex: 1 1 16rem;
  }
</style>
