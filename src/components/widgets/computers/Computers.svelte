<!--
@component
Four computers, wired for direct broadcast and for relaying. The reader decides when each copy of a packet arrives.
-->
<script lang="ts">
  import { computers, send } from './delivery.ts';
  import Wiring from './Wiring.svelte';

  /** With a `receiver`, computer 0 must reach that computer alone. Without one, any sender must reach everyone. */
  const { receiver }: { receiver?: number } = $props();

  const goal = $derived(receiver === undefined ? computers : [receiver]);

  let sending = $state.raw({ sender: 0 });
  let lossy = $state(false);
  let direct = $derived(send('direct', sending.sender));
  let relayed = $derived(send('relayed', sending.sender));
</script>

<div class="toolbar needs-script">
  {#if receiver === undefined}
    <div class="toolbar" role="group" aria-label="Send a new packet">
      <span aria-hidden="true">Send a new packet from</span>
      {#each computers as sender (sender)}
        <button class="button icon" aria-label="From computer {sender}" onclick={() => (sending = { sender })}>
          {sender}
        </button>
      {/each}
    </div>
  {:else}
    <button class="button" onclick={() => (sending = { sender: 0 })}>Start over</button>
    <label class="choice"><input type="checkbox" bind:checked={lossy} /> Inboxes can lose packets</label>
  {/if}
</div>
<div class="pictures">
  {#key sending}
    <Wiring scheme="direct" title="Direct broadcast" {lossy} {goal} bind:copies={direct} />
    <Wiring scheme="relayed" title="Relaying" {lossy} {goal} bind:copies={relayed} />
  {/key}
</div>

<style>
  .toolbar.needs-script {
    justify-content: center;
    column-gap: var(--space-6);
    margin-bottom: var(--space-4);
  }

  .pictures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
    gap: var(--space-5) var(--space-6);
    max-width: 46rem;
    margin-inline: auto;
  }
</style>
