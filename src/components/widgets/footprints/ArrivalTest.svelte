<!-- Asks both nets whether a packet can arrive in a given pattern. ArrivalTest.astro gives it its props. -->
<script lang="ts">
  import { channel, listed } from '../../../engine/explanation/phrase.ts';
  import type { Claim, Sides } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import Name from '../../drawing/Name.svelte';
  import NetView from '../../drawing/NetView.svelte';
  import FormulaView from '../../drawing/FormulaView.svelte';
  import Words from '../../drawing/Words.svelte';
  import { formulaOf, papersQuestion, type Answer, type Question } from './arrival.ts';
  import NetPair from '../../ui/NetPair.svelte';

  interface Props {
    claim: Claim;
    layouts: Sides<Layout>;
    /** The answers to the paper's question. */
    first: Sides<Answer>;
  }

  const { claim, layouts, first }: Props = $props();

  const names = { left: 'M', right: 'D' };
  const nodes = [...papersQuestion.demands.keys()];

  let question = $state.raw(papersQuestion);
  // The formula on show is always the one that the answers on show are about.
  let shown = $derived({ question: papersQuestion, answers: first });
  let failed = $state(false);

  async function ask(change: Partial<Question>) {
    question = { ...question, ...change };
    const engine = await import('./arrival-answer.ts').catch(() => undefined);
    failed = !engine;
    if (!engine) return;
    const answers = {
      left: engine.answerTo(question, claim, 'left'),
      right: engine.answerTo(question, claim, 'right'),
    };
    shown = { question, answers };
  }
</script>

<div class="question ui needs-script">
  <p>
    <select class="field" aria-label="Sender" bind:value={() => question.sender, (sender) => ask({ sender })}>
      {#each nodes as node (node)}<option value={node}>Node {node}</option>{/each}
    </select>
    sends one packet. Is there a moment when
  </p>
  <div class="demands">
    {#each nodes as node (node)}
      <label>
        node {node}
        <select
          class="field"
          bind:value={() => question.demands[node], (demand) => ask({ demands: question.demands.with(node, demand) })}
        >
          <option value="can">can receive</option>
          <option value="cannot">cannot receive</option>
          <option value="either">(never mind)</option>
        </select>
      </label>
    {/each}
  </div>
</div>
{#if failed}
  <p class="notice error" role="alert">The checker could not be loaded. Check your connection and reload the page.</p>
{/if}
<p class="formula"><FormulaView formula={formulaOf(shown.question)} relation="weak" /></p>
<NetPair>
  {#snippet heading(side)}
    {@const { holds, footprints } = shown.answers[side]}
    <p class="caption" role="status" data-holds={holds}>
      <strong>{holds ? 'True' : 'False'} of <Name name={names[side]} />.</strong>
      {#if holds}Here is such a moment.{:else}
        Every try leaves a footprint, here in <Words text={listed(footprints.map(channel))} />.
      {/if}
    </p>
  {/snippet}
  {#snippet drawing(side)}
    {@const { marking, footprints } = shown.answers[side]}
    <NetView
      net={claim[side]}
      layout={layouts[side]}
      title="The net {names[side]}"
      {marking}
      lit={new Set(footprints)}
    />
  {/snippet}
</NetPair>

<style>
  .question {
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    text-align: center;
  }

  .demands {
    display: grid;
    grid-template-columns: repeat(2, auto);
    gap: var(--space-2) var(--space-3);
  }

  .demands label {
    display: grid;
    gap: 2px;
  }

  @media (width >= 44rem) {
    .demands {
      grid-template-columns: repeat(4, auto);
    }
  }

  .formula {
    margin-block: var(--space-5);
    font-size: 1.05rem;
    text-align: center;
  }

  strong {
    display: block;
    color: var(--ink);
    font-size: var(--text-md);
  }
</style>
