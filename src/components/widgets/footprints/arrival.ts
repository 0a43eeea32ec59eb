import type { Formula } from '../../../engine/kernel/formula.ts';
import type { Marking } from '../../../engine/net/firing.ts';
import { and, can, not } from './formulas.ts';

/** Whether a node is to be able to receive the packet. */
type Demand = 'can' | 'cannot' | 'either';

/** After one packet from `sender`, is there a moment at which each node meets its demand? */
export interface Question {
  readonly sender: number;
  /** By node. */
  readonly demands: readonly Demand[];
}

export interface Answer {
  readonly holds: boolean;
  /** Such a moment, or else one at which the nodes that are to receive can. */
  readonly marking: Marking;
  /** The receive channels that hold a packet in `marking` but should not. */
  readonly footprints: readonly string[];
}

/** The question of the paper's Section 3. */
export const papersQuestion: Question = { sender: 0, demands: ['either', 'cannot', 'cannot', 'can'] };

export const receiveChannels = ({ demands }: Question, demand: Demand): string[] =>
  demands.flatMap((own, node) => (own === demand ? [`r${node}`] : []));

export function formulaOf(question: Question): Formula {
  const outputs = (demand: Demand) => receiveChannels(question, demand).map((channel) => can(`${channel}!`));
  return can(`s${question.sender}?`, and(...outputs('can'), ...outputs('cannot').map(not)));
}
