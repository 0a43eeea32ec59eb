<!-- A network under a cover. The reader sends one message twice, says which network it is, and sees the replay. -->
<script lang="ts">
  import { holdersOf, schemes, schemeTitles, whoHasIt, type Scheme } from '../../computers/delivery.ts';
  import { inWords } from '../../drawing/describe.ts';
  import { hopInterval } from '../../computers/flood.svelte.ts';
  import NetworkView from '../../computers/NetworkView.svelte';
  import { Stepping } from '../../ui/stepping.svelte.ts';
  import Transport from '../../ui/Transport.svelte';
  import { sentTwice } from './resending.ts';

  let hidden = $state.raw<{ scheme: Scheme; via: 1 | 2 }>({ scheme: 'relayed', via: 1 });
  let sends = $state(0);
  let guess = $state<Scheme>();
  let button: HTMLElement;

  const { first, second } = $derived(sentTwice(hidden.scheme, hidden.via));
  const steps = $derived([[], ...first, ...second]);
  const replay = $derived(new Stepping(steps.length - 1, hopInterval));
  const copies = $derived(guess ? steps[replay.position] : [[], first.at(-1)!, second.at(-1)!][sends]);

  const either = <T,>(a: T, b: T): T => (Math.random() < 0.5 ? a : b);

  function advance() {
    if (guess) {
      replay.pause();
      [guess, sends] = [undefined, 0];
    } else if (sends < 2) {
      if (sends === 0) hidden = { scheme: either(...schemes), via: either(1, 2) };
      sends++;
    }
  }

  function say(scheme: Scheme) {
    guess = scheme;
    replay.play();
    button.focus();
  }

  const told = $derived.by(() => {
    if (guess) {
      const reason =
        hidden.scheme === 'direct'
          ? 'Both 1 and 2 got it the second time, so neither had seen it before.'
          : `Computer ${hidden.via} relayed it the first time, and remembered.`;
      return `${guess === hidden.scheme ? 'Yes' : 'No'}: ${schemeTitles[hidden.scheme].toLowerCase()}. ${reason}`;
    }
    if (sends === 0) return 'You see the inboxes, and not the links.';
    if (sends === 1) return `Bad luck: much was lost. ${whoHasIt(copies)}`;
    const reached = holdersOf(copies).filter((computer) => !holdersOf(first.at(-1)!).includes(computer));
    return `This time nothing was lost, and it reached ${inWords(reached)}. Which network is it?`;
  });
</script>

<div class="resending ui">
  <div class="picture">
    <NetworkView scheme={hidden.scheme} {copies} lossy remembers covered={!guess} />
  </div>
  <p role="status">{told}</p>
  <div class="toolbar needs-script">
    <button
      type="button"
      class={['button', { primary: sends < 2 }]}
      aria-disabled={sends === 2 && !guess}
      onclick={advance}
      bind:this={button}
    >
      {guess ? 'Another network' : sends === 0 ? 'Send from 0' : 'Send it again'}
    </button>
    {#if guess}
      <Transport of={replay} />
    {:else if sends === 2}
      {#each schemes as scheme (scheme)}
        <button type="button" class="button" onclick={() => say(scheme)}>{schemeTitles[scheme]}</button>
      {/each}
    {/if}
  </div>
</div>

<style>
  .resending {
    display: grid;
    justify-items: center;
    gap: var(--space-3);
    text-align: center;
  }

  .picture {
    width: min(100%, 22rem);
  }

  p {
    min-height: 3em;
    color: var(--ink-soft);
    text-wrap: balance;
  }

  .toolbar {
    justify-content: center;
  }
</style>
