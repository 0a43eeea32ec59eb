import type { Relation } from '../net/claim.ts';
import type { Action } from '../net/firing.ts';
import { isTrue, negation, type Condition, type Junction, type RunCondition } from './condition.ts';
import { channelOf, isInput } from './formula.ts';
import { channel, counted, joined, listed, phrase, type Phrase } from './phrase.ts';

/** Words for a condition. Where one sentence would be ambiguous, `text` ends in a colon and a list follows. */
export interface Clause {
  readonly text: Phrase;
  readonly items: readonly Clause[];
}

const inline = (text: Phrase): Clause => ({ text, items: [] });

export const prefixed = (start: Phrase, { text, items }: Clause): Clause => ({ text: [...start, ...text], items });

/** Equal actions in a row, counted. */
export function streaksOf(actions: readonly Action[]): { action: Action; count: number }[] {
  const streaks: { action: Action; count: number }[] = [];
  for (const action of actions) {
    const last = streaks.at(-1);
    if (last?.action === action) last.count++;
    else streaks.push({ action, count: 1 });
  }
  return streaks;
}

export const packetsAt = (action: Action, count: number): Phrase =>
  phrase`${count === 1 ? 'a packet' : counted(count, 'packet')} at ${channelOf(action)}`;

/** “accept a packet at a and then deliver two packets at b”. */
export function stepsText(actions: readonly Action[]): Phrase {
  const steps = streaksOf(actions).map(({ action, count }) =>
    action === 'tau'
      ? phrase`take ${count === 1 ? 'a silent step' : counted(count, 'silent step')}`
      : phrase`${isInput(action) ? 'accept' : 'deliver'} ${packetsAt(action, count)}`,
  );
  return joined(steps, ', then ', ' and then ');
}

const isDrift = ({ actions }: RunCondition, relation: Relation): boolean => relation === 'weak' && actions[0] === 'tau';

/** What follows “a state where” at the end of a run. `after` is the run's own condition, or its negation. */
export function arrivalClause({ actions }: RunCondition, after: Condition, relation: Relation): Clause {
  const last = actions.at(-1);
  const isEncore = last?.endsWith('!') && after.kind === 'run' && after.actions.join() === last && isTrue(after.after);
  if (!last || !isEncore) return clauseOf(after, relation);
  return inline(phrase`${verb(after.can, relation)}deliver another packet at ${channelOf(last)}`);
}

/** What follows “can” or “cannot”. */
export function runClause(run: RunCondition, relation: Relation): Clause {
  if (isTrue(run.after)) return inline(stepsText(run.actions));
  const arrival = prefixed(['reach a state where '], arrivalClause(run, run.after, relation));
  if (run.actions.length === 0) return arrival;
  return prefixed(isDrift(run, relation) ? ['silently '] : phrase`${stepsText(run.actions)} and so `, arrival);
}

/** Whether it only denies, so that denying it in turn is better said the positive way round. */
const isDenial = (condition: Condition): boolean =>
  'can' in condition ? !condition.can : !isTrue(condition) && condition.of.every(isDenial);

const isShort = (condition: Condition): boolean =>
  condition.kind === 'unbounded' ||
  (condition.kind === 'run' && isTrue(condition.after) && streaksOf(condition.actions).length === 1);

const verb = (can: boolean, relation: Relation): string =>
  `it ${can ? 'can' : 'cannot'} ${relation === 'strong' ? 'at once ' : ''}`;

/** The channels of those parts that say only that a packet can, or cannot, be delivered there. */
const deliveries = (parts: readonly Condition[], can: boolean): Phrase[] =>
  parts.flatMap((part) =>
    part.kind === 'run' && part.can === can && isTrue(part.after) && part.actions.length === 1
      ? part.actions.filter((action) => action.endsWith('!')).map(channelOf)
      : [],
  );

/** The commonest junctions: which deliveries are possible, and which go together. */
function deliveryText({ kind, of }: Junction, relation: Relation): Phrase | undefined {
  const [possible, impossible] = [deliveries(of, true), deliveries(of, false)];
  if (possible.length + impossible.length < of.length) return undefined;
  const deliver = (can: boolean, channels: Phrase[]) =>
    phrase`${verb(can, relation)}deliver a packet at ${listed(channels, 'or')}`;
  if (kind === 'all') {
    if (possible.length === 0) return deliver(false, impossible);
    // Each of them is possible, which is not to say that all are possible together.
    const choice = possible.length > 1 ? `, whichever you choose${impossible.length > 0 ? ',' : ''}` : '';
    const exception = impossible.length > 0 ? phrase` but not at ${listed(impossible, 'or')}` : [];
    return phrase`${deliver(true, possible)}${choice}${exception}`;
  }
  if (impossible.length === 0) return deliver(true, possible);
  if (possible.length === 0)
    return phrase`there is at least one of ${listed(impossible)} at which ${verb(false, relation)}deliver a packet`;
  if (impossible.length > 1) return undefined;
  return phrase`if ${deliver(true, impossible)}, it can at ${listed(possible, 'or')} too`;
}

const isAbility = (condition: Condition): boolean => 'can' in condition && condition.can;

function junctionClause(junction: Junction, relation: Relation): Clause {
  const { kind, of } = junction;
  const short = deliveryText(junction, relation);
  if (short) return inline(short);
  const items = of.map((part) => clauseOf(part, relation));
  // “It can do this, and it can do that” would be read as one run.
  if (of.length === 2 && of.every(isShort) && !(kind === 'all' && of.every(isAbility)))
    return inline(phrase`${items[0].text}, ${kind === 'all' ? 'and' : 'or'} ${items[1].text}`);
  return { text: [kind === 'all' ? 'each of these holds, tried on its own:' : 'at least one of these holds:'], items };
}

/** What follows “a state where”. */
export function clauseOf(condition: Condition, relation: Relation): Clause {
  if (!('can' in condition)) return junctionClause(condition, relation);
  if (condition.kind === 'unbounded') {
    const limit = condition.can ? 'no limit' : 'a limit';
    return inline(phrase`there is ${limit} to how many packets it can deliver at ${channel(condition.channel)}`);
  }
  if (condition.can || !isDenial(condition.after))
    return prefixed([verb(condition.can, relation)], runClause(condition, relation));
  const way = phrase`every way to ${relation === 'strong' ? 'at once ' : ''}${stepsText(condition.actions)}`;
  const start = isDrift(condition, relation) ? ['whatever it does silently, '] : phrase`${way} leads to a state where `;
  return prefixed(start, clauseOf(negation(condition.after), relation));
}
