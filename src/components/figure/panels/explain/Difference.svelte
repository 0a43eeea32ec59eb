<!-- Why two nets differ: in words, as a run on the drawings, and in a fold as a formula. -->
<script lang="ts">
  import { experimentFor } from '../../../../engine/explanation/experiment.ts';
  import { depthOf, fitsOnPage, formulaText } from '../../../../engine/explanation/formula.ts';
  import { netName, phrase, plainText } from '../../../../engine/explanation/phrase.ts';
  import { differenceOf } from '../../../../engine/findings.ts';
  import type { Certificate } from '../../../../engine/kernel/certificate.ts';
  import { otherSide } from '../../../../engine/net/claim.ts';
  import { isDrawable } from '../../../../engine/layout/nodes.ts';
  import { sharpened } from '../../../../engine/game/challenge.ts';
  import { startPosition } from '../../../../engine/game/position.ts';
  import type { PanelProps } from '../../state/panel.ts';
  import AccountText from './AccountText.svelte';
  import Evidence from './Evidence.svelte';
  import FormulaView from '../../../drawing/FormulaView.svelte';
  import ReplayControls from './ReplayControls.svelte';
  import Words from '../../../drawing/Words.svelte';

  const { claim, certificate, names, onoverlay }: Omit<PanelProps, 'result'> & { certificate: Certificate } = $props();

  /** In steps that an observer sees. The work of finding a run grows with the cube of its length. */
  const longestReplay = 40;
  const readings = {
    '?': '? as “input”',
    '!': '! as “output”',
    τ: 'τ as “silent”',
    '¬': '¬ as “not”',
    '∧': '∧ as “and”',
    'unbounded(': '“unbounded” as “can output any number of packets there”',
  };

  const experiment = $derived(experimentFor(claim, certificate));
  const shown = $derived(experiment?.certificate ?? certificate);
  const difference = $derived(differenceOf(shown));
  const arena = $derived({ claim, assignment: difference.assignment });
  const edge = $derived(sharpened(arena, startPosition, difference));
  const [able, unable] = $derived([edge.side, otherSide(edge.side)].map((side) => netName(names[side])));
  const written = $derived(fitsOnPage(edge.formula) && plainText(formulaText(edge.formula, claim.relation)));
  const legend = $derived(
    Object.entries(readings).flatMap(([sign, reading]) => (written && written.includes(sign) ? reading : [])),
  );
</script>

<AccountText {arena} {edge} {names} {experiment} />
{#if !written || depthOf(edge.formula) > longestReplay}
  <p class="caption">The run is too long to replay.</p>
{:else if isDrawable(claim.left) && isDrawable(claim.right)}
  <svelte:boundary>
    <ReplayControls {arena} {edge} {names} {onoverlay} />
    {#snippet failed()}<p class="caption">The run could not be worked out, so there is no replay.</p>{/snippet}
  </svelte:boundary>
{/if}
<Evidence certificate={shown}>
  {#if written}
    <p class="caption">
      <Words text={phrase`This formula is true of ${able} and false of ${unable}:`} />
    </p>
    <p class="formula"><FormulaView formula={edge.formula} relation={claim.relation} /></p>
    <p class="caption">
      {#if claim.relation === 'weak'}
        Double brackets mean “can”, with any silent steps before and after but no other input or output.
      {:else}
        Angle brackets mean “can, as its next step”.
      {/if}
      Read {legend.join(', ')}.
    </p>
  {:else}
    <p class="caption">The formula is too long to show. It is in the certificate.</p>
  {/if}
</Evidence>

<style>
  .formula {
    font-size: 1.0625rem;
  }
</style>
