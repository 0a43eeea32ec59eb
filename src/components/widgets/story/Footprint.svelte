<!-- The footprint puzzle: reach computer 3 and nobody else, first with faithful inboxes and then with lossy ones. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import SideBySide from '../../computers/SideBySide.svelte';
  import { deliver, emptyInbox, holdersOf, schemeTitles, send, whoHasIt } from '../../computers/delivery.ts';
  import type { Copies, Scheme } from '../../computers/delivery.ts';
  import { hopInterval } from '../../computers/flood.svelte.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import type { Cue } from './content.ts';
  import Stage from './Stage.svelte';

  const { lossy, ended, oncue }: { lossy: boolean; ended: boolean; oncue: (cue?: Cue) => void } = $props();

  type Both = Record<Scheme, Copies>;

  const goal = 3;
  const start: Both = { direct: send('direct', 0), relayed: send('relayed', 0) };

  const solution = untrack(() => {
    const direct = deliver(start.direct, { from: 'medium', to: goal });
    const halfway = deliver(start.relayed, { from: 0, to: 1 });
    const there = deliver(halfway, { from: 1, to: goal });
    const relayed = [start.relayed, halfway, there, ...(lossy ? [emptyInbox(there, 1)] : [])];
    return [start, ...relayed.map((relayed) => ({ direct, relayed }))];
  });

  const shown = new Stepping(solution.length - 1, hopInterval);
  untrack(() => ended && shown.seek(shown.last));
  // The reader's moves take over from what is being shown.
  let copies = $derived(solution[shown.position]);

  function move(scheme: Scheme, next: Copies) {
    shown.pause();
    copies = { ...copies, [scheme]: next };
  }

  function reset() {
    shown.seek(0);
    copies = start;
  }

  const isSolved = (scheme: Scheme) => holdersOf(copies[scheme]).join() === String(goal);
  const isSpoilt = (scheme: Scheme) => holdersOf(copies[scheme]).some((computer) => computer !== goal);

  const isDone = $derived(lossy ? isSolved('relayed') : holdersOf(copies.relayed).includes(goal));
  $effect(() => oncue(isDone ? 'done' : undefined));

  onDestroy(() => shown.pause());
</script>

<Stage
  pair
  onreset={copies === start ? undefined : reset}
  action={{ label: 'Show me', press: () => (reset(), shown.play()) }}
>
  <SideBySide titles={schemeTitles}>
    {#snippet picture(scheme)}
      <NetworkView
        {scheme}
        {lossy}
        copies={copies[scheme]}
        marked={[goal]}
        ondeliver={(wire) => move(scheme, deliver(copies[scheme], wire))}
        onlose={lossy ? (computer) => move(scheme, emptyInbox(copies[scheme], computer)) : undefined}
      />
    {/snippet}
    {#snippet status(scheme)}
      <!-- The goal is a moment: other copies are still on their way. -->
      {#if isSolved(scheme)}
        <strong class="solved">✓ Right now, only {goal} has it.</strong>
      {:else}
        {whoHasIt(copies[scheme])}
        {#if !lossy && isSpoilt(scheme)}<strong class="spoilt">Not just {goal}.</strong>{/if}
      {/if}
    {/snippet}
  </SideBySide>
</Stage>

<style>
  .solved {
    color: var(--equivalent);
  }

  .spoilt {
    color: var(--different);
  }
</style>
