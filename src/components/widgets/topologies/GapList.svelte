<!-- Who cannot reach whom. Choosing a line marks its nodes on the drawing. -->
<script lang="ts">
  import { listed, plainText } from '../../../engine/explanation/phrase.ts';
  import type { Gap } from '../../../engine/topology/reach.ts';
  import { isDrawn, nodeName, type Sketch } from './sketch.ts';

  interface Props {
    sketch: Sketch;
    gaps: readonly Gap[];
    shown: number;
  }

  let { sketch, gaps, shown = $bindable() }: Props = $props();

  const id = $props.id();

  function named(nodes: readonly number[], conjunction: 'and' | 'or'): string {
    const names = nodes.map((node) => [nodeName(sketch, node)]);
    const others = [`${(nodes.length - 4).toLocaleString('en')} others`];
    return plainText(listed(names.length > 7 ? [...names.slice(0, 4), others] : names, conjunction));
  }

  const sentence = ({ senders, unreached }: Gap) =>
    `Node${senders.length > 1 ? 's' : ''} ${named(senders, 'and')} cannot reach ${named(unreached, 'or')}.`;
</script>

<div role="group" aria-label="Who cannot reach whom">
  {#each gaps as gap, index (index)}
    {#if isDrawn(sketch) && gaps.length > 1}
      <label class="choice"><input type="radio" name={id} value={index} bind:group={shown} /> {sentence(gap)}</label>
    {:else}
      <p>{sentence(gap)}</p>
    {/if}
  {/each}
</div>
{#if isDrawn(sketch)}<p class="caption">A packet from a filled node never gets to a dashed one.</p>{/if}

<style>
  div {
    display: grid;
    overflow-wrap: anywhere;
  }

  p {
    margin: 0;
  }

  div > * {
    font-size: var(--text-md);
  }
</style>
