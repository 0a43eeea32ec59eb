import { holds, witness } from '../../../engine/game/formulas.ts';
import type { Claim, Side } from '../../../engine/net/claim.ts';
import { emptyMarking, fire, type Marking, type Move } from '../../../engine/net/firing.ts';
import { globalsOf } from '../../../engine/net/net.ts';
import { formulaOf, receiveChannels, type Answer, type Question } from './arrival.ts';
import { and, can } from './formulas.ts';

const after = (marking: Marking, moves: readonly Move[]): Marking => moves.reduce((m, move) => fire(m, move), marking);

/** A state in which the packet has got to every node that is to receive it, and every other copy in transit is lost. */
function attempt(claim: Claim, side: Side, question: Question): Marking {
  const outputs = receiveChannels(question, 'can').map((channel) => `${channel}!` as const);
  const actions = [`s${question.sender}?` as const, ...outputs];
  const moves: Move[] = [];
  actions.forEach((action, i) => {
    const rest = actions.slice(i + 1).reduceRight((formula, next) => can(next, formula), and());
    moves.push(...witness(claim, [], side, after(emptyMarking, moves), can(action, rest)));
  });
  const untaken = moves.filter(({ kind }) => kind !== 'output');
  const inboxes = globalsOf(claim[side]);
  return new Map([...after(emptyMarking, untaken)].filter(([name]) => inboxes.includes(name)));
}

export function answerTo(question: Question, claim: Claim, side: Side): Answer {
  const formula = formulaOf(question);
  const isTrue = holds(claim, [], side, emptyMarking, formula);
  const marking = isTrue
    ? after(emptyMarking, witness(claim, [], side, emptyMarking, formula))
    : attempt(claim, side, question);
  const footprints = receiveChannels(question, 'cannot').filter((channel) => marking.has(channel));
  return { holds: isTrue, marking, footprints };
}
