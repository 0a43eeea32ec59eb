<!-- What the checker's verdict on a graph means, and what the graph has to do with it. -->
<script lang="ts">
  import { describeGap, loneNodeText, mostGaps } from '../../../engine/topology/reach.ts';
  import Effort from '../../verdict/Effort.svelte';
  import { withBase } from '../../ui/url.ts';
  import type { Lab } from './lab.svelte.ts';
  import { isDrawn } from './sketch.ts';

  const { lab }: { lab: Lab } = $props();

  const id = $props.id();
  /** With memory, each further node multiplies the states, so a larger budget buys only a few. */
  const mostWorthTrying = 10;
  const { sketch, settings, judge, gaps } = $derived(lab);
  const { status, failure } = $derived(judge);
  const { nodes } = $derived(sketch.graph);
</script>

{#if failure}
  <p class="notice error" role="alert">The checker stopped twice without an answer. Your graph is safe. ({failure})</p>
  <button class="button" onclick={judge.retry}>Check again</button>
{:else if status === 'equivalent'}
  <p>Flooding this network is as good as direct broadcast. Up to loss, no observer can tell the two apart.</p>
  {#if settings.remember && !settings.resend}
    <p>
      The flood now dies out by itself, and <a href={withBase('/lemmas/remembering-broadcast/')}>
        that changes nothing
      </a>.
    </p>
  {/if}
{:else if status === 'different'}
  <p>Flooding this network is not direct broadcast. An observer can tell the two apart.</p>
  {#if gaps.length > 0}
    <div role="group" aria-label="Who cannot reach whom">
      {#each gaps.slice(0, mostGaps) as gap, index (index)}
        {@const sentence = describeGap(gap, sketch.names)}
        {#if isDrawn(sketch) && gaps.length > 1}
          <label class="choice"><input type="radio" name={id} value={gap} bind:group={lab.gap} /> {sentence}</label>
        {:else}<div>{sentence}</div>{/if}
      {/each}
    </div>
    {#if isDrawn(sketch)}<p class="caption">A packet from a filled node never gets to a dashed one.</p>{/if}
    {#if gaps.length > mostGaps}<p class="caption">There are more gaps than these.</p>{/if}
  {:else if nodes.length === 1}
    <p>{loneNodeText}</p>
  {:else if settings.remember && settings.resend}
    <p>
      Every node can reach every other. But the nodes on a message’s way remember it, and
      <a href={withBase('/lemmas/resending-is-visible/')}>sending it again shows which they were</a>.
    </p>
  {/if}
{:else if status === 'unknown'}
  {#if settings.remember}
    <p>This graph is too large to check with nodes that remember.</p>
    <p class="caption">
      The checker must then list every state of both nets, and each node multiplies their number. It manages about six
      nodes with few links.
    </p>
  {:else}
    <p>The checker used up its budget without finding a proof either way.</p>
  {/if}
  {#if !settings.remember || nodes.length <= mostWorthTrying}
    <Effort {judge} />
  {/if}
{/if}

<style>
  [role='group'] > * {
    display: flex;
    font-size: var(--text-md);
    overflow-wrap: anywhere;
  }

  p:not(.caption, .notice) {
    font: 1.0625rem / 1.5 var(--font-serif);
  }
</style>
