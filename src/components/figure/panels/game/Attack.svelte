<!-- The reader attacks equivalent nets. -->
<script lang="ts">
  import { netName, phrase } from '../../../../engine/explanation/phrase.ts';
  import { repeatedRound } from '../../../../engine/game/position.ts';
  import type { Certificate } from '../../../../engine/kernel/certificate.ts';
  import { hasMemory, otherSide, predicatesOf, type Assignment } from '../../../../engine/net/claim.ts';
  import Words from '../../../drawing/Words.svelte';
  import { AttackGame } from '../../../game/attack-game.svelte.ts';
  import { deedText, repeatText } from '../../../game/wording.ts';
  import MoveLists from '../../../player/MoveLists.svelte';
  import MoveMenu from '../../../player/MoveMenu.svelte';
  import PacketKind from '../../../player/PacketKind.svelte';
  import Transport from '../../../ui/Transport.svelte';
  import type { PanelProps } from '../../state/panel.ts';
  import RoundLog from './RoundLog.svelte';
  import Turn from './Turn.svelte';

  const { claim, certificate, names, onoverlay }: Omit<PanelProps, 'result'> & { certificate: Certificate } = $props();

  const predicates = $derived(predicatesOf(claim));
  let assignment: Assignment = $derived(predicates);
  let menu = $state<MoveMenu>();

  const game = $derived(new AttackGame({ arena: { claim, assignment }, tactic: certificate }));
  const round = $derived(game.rounds.at(-1));
  const repeated = $derived(repeatedRound(game.rounds));

  $effect(() => onoverlay({ left: game.view('left', menu), right: game.view('right', menu) }));
</script>

<Turn
  heading="Round {game.rounds.length + 1}: you attack"
  playback={game.playback}
  thinking={game.thinking}
  failed={game.failed}
  {assignment}
  {names}
>
  {#if !round}
    <p>
      Make one move on either net: press something with a dotted ring, or pick a move below. The checker must show an
      observer the same on the other net{claim.relation === 'weak' ? ', and may add silent steps' : ', in one step'}.
      You win if it ever cannot.
      {#if hasMemory(claim)}All packets carry the same value.{/if}
    </p>
  {:else}
    <p>
      <Words text={phrase`On ${netName(names[round.attacked])}, you ${deedText(round.attack)}.`} />
      <Words text={phrase`On ${netName(names[otherSide(round.attacked)])}, the checker ${deedText(round.answer)}.`} />
      {#if repeated === undefined}
        That is a match. Attack again, on either net.
      {:else}
        <b>{repeatText(repeated)}</b> The checker could go round this loop for ever, and a game that never ends is a win for
        the defender. Try another attack.
      {/if}
    </p>
  {/if}
</Turn>
<Transport of={game}>
  <PacketKind {predicates} {assignment} onchange={(kind) => (assignment = kind)} />
  {#if game.playback.playing}
    <button class="button quiet" onclick={() => game.playback.seek(Infinity)}>Skip ahead</button>
  {/if}
</Transport>
<MoveLists {names} movesOn={game.movesOn} onmove={game.attack} />
<RoundLog rounds={game.rounds} {names} {assignment} />
<MoveMenu bind:this={menu} busy={game.busy} />
