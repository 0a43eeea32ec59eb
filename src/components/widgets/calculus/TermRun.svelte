<!-- A term beside its net. The reader picks a send, and then a receiver. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { markingOfProcess, netOfProcess } from '../../../engine/calculus/as-net.ts';
  import type { Process, ProcessPath } from '../../../engine/calculus/process.ts';
  import { infer, type Handover } from '../../../engine/calculus/transitions.ts';
  import type { Phrase } from '../../../engine/explanation/phrase.ts';
  import type { Assignment } from '../../../engine/net/claim.ts';
  import type { Layout } from '../../../engine/net/layout.ts';
  import { distributorKey, filterNamesOf, markOf } from '../../../engine/net/net.ts';
  import { describeDistributor } from '../../drawing/describe.ts';
  import NetView from '../../drawing/NetView.svelte';
  import Words from '../../drawing/Words.svelte';
  import PacketKind from '../../player/PacketKind.svelte';
  import Transport from '../../ui/Transport.svelte';
  import { Undoable } from '../../ui/undoable.svelte.ts';
  import DerivationView from './DerivationView.svelte';
  import Glyphs from './Glyphs.svelte';
  import { afterHandover, firstState, obstacleTo } from './handovers.ts';
  import { typesetFlat } from './typeset.ts';

  const { written, layout }: { written: Process; layout: Layout } = $props();

  const run = untrack(() => new Undoable(firstState(written)));
  const net = netOfProcess(run.present.process);
  const { process, nextLabel, last } = $derived(run.present);

  /** The send that waits for a receiver, and why the last receiver would not do. A step or an undo clears both. */
  let picked = $derived.by((): Omit<Handover, 'receiver'> | undefined => void process);
  let obstacle = $derived.by((): Phrase | undefined => void [process, picked]);
  /** Of every packet in the run, which therefore starts anew when this changes. */
  let satisfies = $state.raw<Assignment>([]);
  let pointedAt = $state.raw<Process>();

  function pickSend(send: ProcessPath | undefined, value = { label: nextLabel, satisfies }) {
    picked = picked && picked.send === send ? undefined : { send, value };
  }

  async function pickReceiver(receiver: ProcessPath | undefined, button: HTMLElement) {
    const next = picked && afterHandover(run.present, { ...picked, receiver });
    if (!next) return void (obstacle = picked ? obstacleTo(process, { ...picked, receiver }) : ['Pick a send first.']);
    run.record(next);
    // The button may have moved in the page, which drops the focus.
    await tick();
    button.focus({ preventScroll: true });
  }

  const accepts = (receiver: ProcessPath | undefined) => !!picked && !!infer(process, { ...picked, receiver });

  function nodeOf(part: Process | undefined): string[] {
    if (part?.kind === 'distributor') return [markOf(part) ? part.source : distributorKey(part)];
    return part?.kind === 'send' ? [part.channel] : [];
  }

  const pointing = (part: Process) => ({
    onpointerenter: () => (pointedAt = part),
    onpointerleave: () => (pointedAt = undefined),
    onfocus: () => (pointedAt = part),
    onblur: () => (pointedAt = undefined),
  });

  const prompt = $derived.by((): Phrase => {
    if (picked) return ['Now pick a receiver.'];
    if (!last) return ['Pick a send.'];
    const { label } = last.inference;
    if (label.kind === 'tau') return ['A silent step. Pick a send.'];
    const way = label.kind === 'input' ? 'came in' : 'went out';
    return [`The value ${label.value.label} ${way} at `, { channel: label.channel }, '. Pick a send.'];
  });
</script>

<div class="views">
  <div class="drawing">
    <NetView
      {net}
      {layout}
      title="The net of the term"
      marking={markingOfProcess(process)}
      flight={last?.move}
      assignment={last?.satisfies}
      lit={new Set(nodeOf(pointedAt))}
    />
  </div>
  <div class="side">
    <div class="term" role="group" aria-label="The term">
      {#each typesetFlat(process) as piece (piece.process.kind === 'distributor' ? piece.process : piece)}
        {@const { path, process: part, glyphs } = piece}
        {#if part.kind === 'send'}
          <button
            type="button"
            class="button send"
            title="send of {part.value.label} on {part.channel}"
            aria-pressed={picked?.send === path}
            onclick={() => pickSend(path, part.value)}
            {...pointing(part)}
          >
            <Glyphs {glyphs} />
          </button>
        {:else if part.kind === 'distributor'}
          <button
            type="button"
            class={['button', { accepts: accepts(path) }]}
            title={describeDistributor(part)}
            onclick={({ currentTarget }) => pickReceiver(path, currentTarget)}
            {...pointing(part)}
          >
            <Glyphs {glyphs} />
          </button>
        {:else}<Glyphs {glyphs} />{/if}
      {/each}
    </div>
    <div class="toolbar needs-script" role="group" aria-label="The outside">
      <span class="caption" aria-hidden="true">The outside</span>
      <button
        type="button"
        class="button send"
        aria-pressed={!!picked && picked.send === undefined}
        onclick={() => pickSend(undefined)}
      >
        sends {nextLabel}
      </button>
      <button
        type="button"
        class={['button', { accepts: accepts(undefined) }]}
        onclick={({ currentTarget }) => pickReceiver(undefined, currentTarget)}
      >
        receives
      </button>
      <PacketKind
        predicates={filterNamesOf(net, 'predicate')}
        assignment={satisfies}
        onchange={(kind) => run.reset(firstState(written, (satisfies = kind)))}
      />
    </div>
  </div>
</div>
<div class="status needs-script">
  <p class={['ui', { obstacle }]} role="status"><Words text={obstacle ?? prompt} /></p>
  <Transport of={run} />
</div>
{#if last}<DerivationView inference={last.inference} />{/if}

<style>
  .views {
    display: flex;
    flex-flow: row-reverse wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-3) var(--space-5);
  }

  .drawing {
    max-width: 100%;
  }

  .side {
    display: grid;
    flex: 1 1 20rem;
    gap: var(--space-3);
    min-width: 0;
  }

  .term {
    font-size: 1.125rem;
    line-height: 2.3;
  }

  .term .button {
    max-width: 100%;
    padding-inline: 0.4em;
    font-size: 1em;
    vertical-align: baseline;
  }

  .send {
    border-color: var(--packet);
    color: var(--packet);
  }

  .send[aria-pressed='true'] {
    background: var(--packet);
    color: var(--paper);
  }

  .accepts {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: 0 0 0 1.5px var(--accent);
  }

  .status {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: 3rem;
    margin-top: var(--space-2);
  }

  p {
    flex: 1;
    color: var(--accent);
    font-weight: 600;
  }

  .obstacle {
    color: var(--unknown);
  }
</style>
