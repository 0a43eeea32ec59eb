<!-- One message, relayed by computers that forget it and by computers that remember it. -->
<script lang="ts">
  import { isUnderWay } from '../../computers/delivery.ts';
  import { Flood } from '../../computers/flood.svelte.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import SideBySide from '../../computers/SideBySide.svelte';
  import Transport from '../../ui/Transport.svelte';

  const titles = { forgetting: 'Computers forget', remembering: 'Computers remember' };

  /** The copies double every three hops, so the picture stops where the flood would not. */
  const mostHops = 9;

  class Comparison extends Flood<keyof typeof titles> {
    protected tick(): void {
      this.hop();
      if (this.hops === mostHops) this.pause();
    }

    override play(): void {
      if (this.hops === mostHops) this.sendFrom(0);
      super.play();
    }
  }

  const flood = new Comparison({
    forgetting: { scheme: 'relayed' },
    remembering: { scheme: 'relayed', remembers: true },
  });
</script>

<SideBySide {titles}>
  {#snippet picture(side)}
    <NetworkView scheme="relayed" copies={flood.copies[side]} message={flood.sent} remembers={side === 'remembering'} />
  {/snippet}
  {#snippet status(side)}
    {@const copies = flood.copies[side]}
    {copies.length} copies sent{isUnderWay(copies) ? ', and more on the way.' : '. The flood is over.'}
  {/snippet}
</SideBySide>
<div class="controls">
  <Transport of={flood} primary="play" --justify="center" />
</div>

<style>
  .controls {
    margin-top: var(--space-3);
  }
</style>
