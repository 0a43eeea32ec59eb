<!-- A difference between two nets, in words. -->
<script lang="ts">
  import { accountOf, packetKind } from '../../../../engine/explanation/difference.ts';
  import type { Experiment } from '../../../../engine/explanation/experiment.ts';
  import { experimentText } from '../../../../engine/explanation/experiment-text.ts';
  import { isInput } from '../../../../engine/explanation/formula.ts';
  import { hasMemory, predicatesOf, type Sides } from '../../../../engine/net/claim.ts';
  import type { Edge } from '../../../../engine/game/challenge.ts';
  import type { Arena } from '../../../../engine/game/position.ts';
  import ClauseList from './ClauseList.svelte';
  import Words from '../../../drawing/Words.svelte';

  interface Props {
    arena: Arena;
    edge: Edge;
    names: Sides<string>;
    /** The simple experiment that the formula stands for, if it is one. */
    experiment?: Experiment;
  }

  const { arena, edge, names, experiment }: Props = $props();

  const { claim, assignment } = $derived(arena);
  const { setting, ability, contrast } = $derived(
    experiment
      ? { setting: [], ability: { text: experimentText(experiment, names), items: [] }, contrast: [] }
      : accountOf(edge.formula, edge.side, claim.relation, names),
  );
  const predicates = $derived(predicatesOf(claim));
  const { formula } = $derived(edge);
  const isRefusal = $derived(
    experiment
      ? 'refused' in experiment.feat && experiment.feat.refused
      : formula.op === 'can' && isInput(formula.action) && formula.after.op === 'true',
  );
</script>

<div class="account lead">
  <p>
    {#if claim.relation === 'strong'}Under strong bisimilarity silent steps count too, so each one is named.{/if}
    {#if hasMemory(claim)}Give all packets the same value.{/if}
    {#if predicates.length > 0}Use packets whose value {packetKind(assignment, predicates)}.{/if}
    <Words text={setting} />
    <Words text={ability.text} />
    {#if ability.items.length === 0}<Words text={contrast} />{/if}
  </p>
  {#if ability.items.length > 0}
    <ClauseList items={ability.items} />
    <p><Words text={contrast} /></p>
  {/if}
  {#if isRefusal}
    <p class="caption">
      Under <code>sync</code>, a net accepts a packet only at a global channel that one of its distributors reads from.
      Under <code>async</code>, both would accept it.
    </p>
  {/if}
</div>

<style>
  .caption {
    margin-top: var(--space-1);
  }
</style>
