import { stepsText } from '../../../../engine/explanation/clause.ts';
import { channel, netName, netSubject, phrase, type Phrase } from '../../../../engine/explanation/phrase.ts';
import { otherSide, type Side, type Sides } from '../../../../engine/net/claim.ts';
import type { Action } from '../../../../engine/net/firing.ts';
import { isTrueAt, movesFor, sharpened, trace, type Edge } from '../../../../engine/game/challenge.ts';
import { afterMoves, startPosition, type Arena, type SidedMove } from '../../../../engine/game/position.ts';
import { defeatText } from '../../../game/wording.ts';

interface ReplayedMove extends SidedMove {
  /** What its net is trying to do. */
  readonly purpose: Phrase;
}

/** A formula acted out: one net leads and the other follows, until one of them is stuck. */
export interface FormulaReplay {
  readonly script: readonly ReplayedMove[];
  /** The net that falls short, and the action that it cannot show. */
  readonly stuck: { readonly side: Side; readonly action: Action; readonly endless: boolean };
  readonly ending: Phrase;
}

const noEscape = 'Following in another way would only lead to another difference.';

/** `edge` must hold of the empty nets. */
export function replayOf(arena: Arena, edge: Edge, names: Sides<string>): FormulaReplay {
  const script: ReplayedMove[] = [];
  let position = startPosition;

  /** Plays the steps that a true formula starts with, and returns what is left of it. */
  function act({ side, formula }: Edge, purpose: Phrase) {
    const actions: Action[] = [];
    for (; formula.op === 'can'; formula = formula.after) {
      const moves = movesFor(arena, position, side, formula);
      position = afterMoves(position, side, moves, arena.assignment);
      script.push(...moves.map((move) => ({ side, move, purpose })));
      actions.push(formula.action);
    }
    return { actions, rest: formula };
  }

  for (let next = edge; ;) {
    const { side, formula } = sharpened(arena, position, next);
    const other = otherSide(side);
    const [leader, follower] = [netSubject(names[side]), netSubject(names[other])];
    if (formula.op === 'unbounded') {
      const ability = phrase`From here ${netName(names[side])} can deliver as many packets at ${channel(formula.channel)} as you like.`;
      const stuck = { side: other, action: `${formula.channel}!`, endless: true } as const;
      return { script, stuck, ending: phrase`${ability} ${follower} has a limit. ${noEscape}` };
    }

    const opening = script.length === 0;
    const lead = opening
      ? phrase`${leader} goes first.`
      : phrase`So far the nets look alike. Now ${netName(names[side])} leads.`;
    const { actions, rest } = act({ side, formula }, lead);
    const stuckAt = actions.findIndex((_, at) => !isTrueAt(arena, position, other, trace(actions.slice(0, at + 1))));
    act(
      { side: other, formula: trace(stuckAt < 0 ? actions : actions.slice(0, stuckAt)) },
      phrase`${follower} tries to follow.`,
    );
    if (stuckAt >= 0) {
      const action = actions[stuckAt];
      const defeat = phrase`${follower} ${defeatText(action, arena.claim.relation)}`;
      const ending = !opening
        ? phrase`${defeat}. ${noEscape}`
        : stuckAt === 0
          ? phrase`${follower} cannot even ${stepsText([action])}.`
          : phrase`${defeat}, and no other choice of moves gets it further.`;
      return { script, stuck: { side: other, action, endless: false }, ending };
    }
    next = { side, formula: rest };
  }
}
