import { stepsText } from '../../engine/explanation/clause.ts';
import { channelOf, isInput } from '../../engine/explanation/formula.ts';
import { counted, listed, netName, phrase, type Phrase } from '../../engine/explanation/phrase.ts';
import type { Relation } from '../../engine/net/claim.ts';
import { actionOf, type Action, type Move } from '../../engine/net/firing.ts';

/** “made two silent steps and took a packet out of r”, with the moves in their order. */
export function deedText(moves: readonly Move[]): Phrase {
  const silent = (count: number): Phrase[] => (count > 0 ? [phrase`made ${counted(count, 'silent step')}`] : []);
  const at = moves.findIndex((move) => move.kind !== 'fire');
  if (at < 0) return silent(moves.length)[0] ?? ['did nothing'];
  const action = actionOf(moves[at]);
  const seen = phrase`${isInput(action) ? 'put a packet into' : 'took a packet out of'} ${channelOf(action)}`;
  return listed([...silent(at), seen, ...silent(moves.length - at - 1)]);
}

/** What the defender must do on the net with this name. */
export function taskText(action: Action, relation: Relation, name: string): Phrase {
  const net = netName(name);
  if (action === 'tau')
    return relation === 'weak'
      ? phrase`An observer saw nothing, so answer with any silent steps on ${net}, or with none.`
      : phrase`Make exactly one silent step on ${net}.`;
  const task = phrase`${isInput(action) ? 'Put a packet into' : 'Take a packet out of'} ${channelOf(action)} on ${net}`;
  return phrase`${task}${relation === 'weak' ? '. You may add silent steps before and after' : ', in one step'}.`;
}

export const defeatText = (action: Action, relation: Relation): Phrase =>
  phrase`has no way to ${stepsText([action])} ${relation === 'weak' || action === 'tau' ? 'from here' : 'as its next step'}`;

export const repeatText = (round: number): string =>
  `This position has come up before, ${round === 0 ? 'at the start' : `after round ${round}`}.`;
