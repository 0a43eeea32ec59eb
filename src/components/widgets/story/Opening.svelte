<!-- The first beat: each computer in turn tells everyone, in both networks. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import BothSchemes from '../../computers/BothSchemes.svelte';
  import { computers, holdersOf } from '../../computers/delivery.ts';
  import { Flood } from '../../computers/flood.svelte.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';
  import Transport from '../../ui/Transport.svelte';
  import Stage from './Stage.svelte';

  const { caption: words }: { caption: string } = $props();

  class TakingTurns extends Flood {
    readonly atStart = false;

    play(): void {
      this.repeatLater(() => {
        if (holdersOf(this.copies.relayed).length < computers.length) this.hop(false);
        else this.start((this.sender + 1) % computers.length);
      });
    }

    sendFrom(sender: number): void {
      this.start(sender);
      this.play();
    }
  }

  const flood = new TakingTurns();
  const oncomputer = {
    label: (computer: number) => `Send from computer ${computer}`,
    press: (computer: number) => flood.sendFrom(computer),
  };

  onMount(() => prefersReducedMotion() || flood.play());
</script>

<Stage pair>
  <BothSchemes>
    {#snippet picture(scheme)}
      <NetworkView {scheme} copies={flood.copies[scheme]} message={flood.sent} {oncomputer} />
    {/snippet}
  </BothSchemes>
  <p>{words}</p>
  {#snippet controls()}<Transport of={flood} />{/snippet}
</Stage>

<style>
  p {
    min-height: 3em;
    margin-top: var(--space-3);
    color: var(--ink-soft);
    text-align: center;
    text-wrap: balance;
  }
</style>
