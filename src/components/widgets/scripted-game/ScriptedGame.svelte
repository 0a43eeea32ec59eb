<!-- The game with a page's words around it, and perhaps a switch that changes the nets. Game.astro gives it its props. -->
<script lang="ts">
  import { channel, phrase } from '../../../engine/explanation/phrase.ts';
  import { netsOf, otherSide, type Side } from '../../../engine/net/claim.ts';
  import Words from '../../drawing/Words.svelte';
  import { AttackGame } from '../../game/attack-game.svelte.ts';
  import MoveMenu from '../../player/MoveMenu.svelte';
  import NetPair from '../../player/NetPair.svelte';
  import { readPair } from '../../player/pair.ts';
  import Prompt from '../../player/Prompt.svelte';
  import { sourceOf } from '../../player/wording.ts';
  import Transport from '../../ui/Transport.svelte';
  import Verdict from '../../verdict/Verdict.svelte';
  import Invariant from './Invariant.svelte';
  import type { Play } from './play.ts';
  import { answerStory } from './story.ts';

  interface Props {
    title: string;
    /** The second is for the other position of the switch. */
    plays: readonly Play[];
    /** `on` is the position that it starts in. */
    toggle?: { label: string; on: boolean };
  }

  const { title, plays, toggle }: Props = $props();

  /** After so many free moves, a reader who cannot win is told why. */
  const patience = 3;
  let turned = $state(false);
  let menu = $state<MoveMenu>();
  let root: HTMLElement;

  const { nets, verdict, tones, start, script, free, end } = $derived(
    $state.snapshot(plays[Number(turned)]) as unknown as Play,
  );
  const pair = $derived(readPair(nets));
  const game = $derived(
    new AttackGame({ arena: { claim: pair.claim, assignment: [] }, start, script, tactic: free?.tactic }),
  );

  /** The words speak of a round once all its moves have been shown. */
  const shown = $derived(game.playback.playing ? game.rounds.slice(0, -1) : game.rounds);
  const round = $derived(shown.at(-1));
  const isHopeless = $derived(verdict === 'equivalent' && shown.length >= script.length + patience);
  const ended = $derived(free ? round?.stuck || isHopeless : shown.length === script.length);

  const story = $derived.by(() => {
    if (game.failed) return ['The defender could not be loaded. Check your connection and reload the page.'];
    if (!round || game.busy) return [];
    return round.stuck
      ? phrase`The defender has nothing to match that at ${channel(sourceOf(round.attack[0]))}.`
      : phrase`The defender ${answerStory(round.answer, netsOf(pair.claim)[otherSide(round.attacked)])}.`;
  });

  const view = (side: Side) => ({ morph: true, tones: tones?.[side], ...game.view(side, menu) });
</script>

<div
  bind:this={root}
  class="game stack not-content"
  role="group"
  aria-label={title}
  data-rounds={game.rounds.length}
  data-ended={ended || undefined}
>
  <div class="needs-script">
    <Prompt
      among={plays.flatMap((play) => [...play.script.map(({ say }) => say), play.free?.say, play.end])}
      text={script[shown.length]?.say ?? (ended && end ? end : free?.say)}
      tone={round?.stuck ? 'success' : 'task'}
    />
  </div>
  <NetPair {pair} {view} />
  {#if free?.tactic === 'theorem'}<Invariant {pair} markingOn={(side) => game.playback.markings[side]} />{/if}
  <div class="controls toolbar">
    <div class="story needs-script" class:free class:above={toggle}>
      <Prompt
        among={plays.flatMap((play) => play.script.map(({ shows }) => shows))}
        text={game.busy ? undefined : script[shown.length - 1]?.shows}
      >
        <Words text={story} />
      </Prompt>
    </div>
    {#if toggle}
      <label class="choice needs-script">
        <input
          type="checkbox"
          role="switch"
          bind:checked={() => toggle.on !== turned, (on) => (turned = on !== toggle.on)}
        />
        <Prompt among={[]} text={toggle.label} tone="task" />
      </label>
      <span class="confirmation"><Verdict {verdict} /></span>
    {/if}
    <Transport of={{ atStart: game.atStart, undo: free && (() => game.undo()), reset: () => game.reset() }} />
  </div>
  <MoveMenu
    bind:this={menu}
    busy={game.busy}
    onstranded={() => root.querySelector<HTMLElement>('[role=button], input, button')?.focus()}
  />
</div>

<style>
  .story {
    flex: 1 1 18rem;
  }

  .story.above {
    flex-basis: 100%;
    margin-bottom: var(--space-2);
  }

  /* Room for the longest story, so that the page under it stays still. */
  .free > :global(.prompt) {
    min-height: 2lh;
  }

  .controls {
    justify-content: end;
    gap: 0 var(--space-2);
  }

  .choice {
    margin-inline-end: auto;
  }

  /* The verdict only confirms what the reader has seen. */
  @media screen and (scripting: enabled) {
    .game:not([data-ended]) .confirmation {
      visibility: hidden;
    }
  }
</style>
