<!-- The first beat: each computer in turn tells everyone, in both networks. -->
<script lang="ts">
  import SideBySide from '../../computers/SideBySide.svelte';
  import { computers, holdersOf, schemeTitles, type Scheme } from '../../computers/delivery.ts';
  import { Flood } from '../../computers/flood.svelte.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import { prefersReducedMotion } from '../../ui/reduced-motion.ts';
  import Stage from './Stage.svelte';

  const { caption: words }: { caption: string } = $props();

  class TakingTurns extends Flood<Scheme> {
    protected tick(): void {
      if (holdersOf(this.copies.relayed).length < computers.length) this.hop();
      else this.sendFrom((this.sender + 1) % computers.length);
    }
  }

  const flood = new TakingTurns({ direct: { scheme: 'direct' }, relayed: { scheme: 'relayed' } });
  const oncomputer = {
    label: (computer: number) => `Send from computer ${computer}`,
    press(computer: number) {
      flood.sendFrom(computer);
      flood.play();
    },
  };

  /** Out of sight, the picture rests and leaves the processor to the rest of the page. */
  function playInSight(element: Element) {
    let resume = !prefersReducedMotion();
    let started = false;
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)!.isIntersecting) {
        if (resume) flood.play();
        started = true;
      } else if (started) {
        resume = flood.playing;
        flood.pause();
      }
    });
    observer.observe(element.parentElement!);
    return () => (observer.disconnect(), flood.pause());
  }
</script>

<Stage
  pair
  endless
  action={flood.playing ? { label: 'Pause', press: () => flood.pause() } : { label: 'Play', press: () => flood.play() }}
>
  <SideBySide titles={schemeTitles}>
    {#snippet picture(scheme)}
      <NetworkView {scheme} copies={flood.copies[scheme]} message={flood.sent} marked={[flood.sender]} {oncomputer} />
    {/snippet}
  </SideBySide>
  <p {@attach playInSight}>{words}</p>
</Stage>

<style>
  p {
    margin-block: var(--space-3) var(--space-1);
    color: var(--ink-soft);
    text-align: center;
    text-wrap: balance;
  }
</style>
