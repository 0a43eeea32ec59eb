import { hasMemory, playableNets, sides, type Assignment, type Claim, type Side, type Sides } from './claim.ts';
import { actionOf, consumedBy, memoryOf, movesOf, producedBy, type Action, type Move } from './firing.ts';
import { labelling, type Matching } from './matching.ts';
import { globalsOf } from './net.ts';

/** A state of a system: the place of each token, in ascending order. */
export type Tokens = readonly number[];

/** `source —action→ targets`, on any one token of `source`. */
export interface Rule {
  /** Its index among the rules of the system. */
  readonly id: number;
  readonly source: number;
  readonly action: number;
  readonly targets: Tokens;
}

/** A channel of one net, or else its root: the token that stands for the idle net and accepts its inputs. */
export interface Place {
  readonly side: Side;
  readonly channel?: string;
}

/**
 * Both nets of a claim as one set of rules. Certificates cite places and rules by number, so their order is fixed:
 * the roots, then the left and the right channels by name; rules by source, action and targets.
 */
export interface System {
  readonly places: readonly Place[];
  readonly placeOf: Sides<ReadonlyMap<string, number>>;
  /** The number of each action. Under weak bisimilarity `tau` is `silent`; under strong bisimilarity nothing is. */
  readonly actions: ReadonlyMap<Action, number>;
  readonly rules: readonly Rule[];
  /** For each rule, the move of its net that it stands for. */
  readonly moves: readonly Move[];
  /** What the distributors with a redundant memory could do. These are no rules of the system. */
  readonly leftOut: readonly Omit<Rule, 'id'>[];
}

/** Gives nets with a memory a system: no memory holds anything back, but each is seen to pass or drop a packet. */
export interface Exposure {
  readonly memories: Matching;
  /** The memories whose distributors are left out instead. */
  readonly redundant: Sides<readonly string[]>;
}

export const silent = 0;

export const roots: Sides<number> = { left: 0, right: 1 };

export const ascending = (a: number, b: number): number => a - b;

export function compareTokens(a: Tokens, b: Tokens): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

export function lookUp<Key>(numbers: ReadonlyMap<Key, number>, key: Key): number {
  const found = numbers.get(key);
  if (found === undefined) throw new TypeError(`A distributor uses the channel ${key}, which its net does not list.`);
  return found;
}

/** What is seen of a move whose memory is exposed. No channel has such a name. */
export const exposedAction = (move: Move, label: string, passes: boolean): Action =>
  `${label} ${passes ? 'pass' : 'drop'} ${actionOf(move)}!`;

/**
 * The system for the packets that satisfy exactly the predicates of `assignment`. Whatever takes a `System` may assume
 * that tokens move independently, so a claim with a memory has none, unless its memories are exposed.
 */
export function buildSystem(claim: Claim, assignment: Assignment, exposure?: Exposure): System {
  if (!exposure && hasMemory(claim)) throw new TypeError('Packets are not independent in a net with a memory.');
  const nets = playableNets(claim);
  const actions = new Map<Action, number>([['tau', claim.relation === 'weak' ? silent : 1]]);
  for (const name of [...new Set([...globalsOf(nets.left), ...globalsOf(nets.right)])].sort()) {
    actions.set(`${name}?`, actions.size + 1).set(`${name}!`, actions.size + 1);
  }

  const places: Place[] = [{ side: 'left' }, { side: 'right' }];
  const placeOf = { left: new Map<string, number>(), right: new Map<string, number>() };
  const unnumbered: { source: number; name: Action; targets: Tokens; move: Move }[] = [];
  const leftOut: Omit<Rule, 'id'>[] = [];
  for (const side of sides) {
    const [label, redundant] = [labelling(exposure?.memories[side] ?? []), new Set(exposure?.redundant[side])];
    for (const channel of nets[side].channels.map(({ name }) => name).sort()) {
      placeOf[side].set(channel, places.push({ side, channel }) - 1);
    }
    for (const move of movesOf(nets[side], claim.semantics)) {
      const consumed = consumedBy(move);
      const source = consumed === undefined ? roots[side] : lookUp(placeOf[side], consumed);
      const kept = consumed === undefined ? [source] : [];
      const produced = producedBy(move, assignment).map((name) => lookUp(placeOf[side], name));
      const targets = kept.concat(produced).sort(ascending);
      const memory = memoryOf(move);
      // Without targets, a distributor does the same whatever its memory holds.
      if (memory === undefined || (redundant.has(memory) && produced.length === 0))
        unnumbered.push({ source, name: actionOf(move), targets, move });
      else if (redundant.has(memory))
        for (const to of [targets, kept])
          leftOut.push({ source, action: lookUp(actions, actionOf(move)), targets: to });
      else {
        const [pass, drop] = [true, false].map((passes) => exposedAction(move, label(memory), passes));
        unnumbered.push({ source, name: pass, targets, move }, { source, name: drop, targets: kept, move });
      }
    }
  }
  const exposed = new Set(unnumbered.map(({ name }) => name).filter((name) => !actions.has(name)));
  for (const name of [...exposed].sort()) actions.set(name, actions.size + 1);
  const rules = unnumbered.map(({ source, name, targets, move }) => {
    return { id: 0, source, action: lookUp(actions, name), targets, move };
  });
  rules.sort((a, b) => a.source - b.source || a.action - b.action || compareTokens(a.targets, b.targets));
  rules.forEach((rule, id) => (rule.id = id));
  return { places, placeOf, actions, rules, moves: rules.map(({ move }) => move), leftOut };
}

/** For each of `size` places, the rules that take a token from it. */
export function rulesBySource(rules: readonly Rule[], size: number): Rule[][] {
  const table: Rule[][] = [];
  for (let place = 0; place < size; place++) table.push([]);
  for (const rule of rules) table[rule.source].push(rule);
  return table;
}

/** For each of `size` places, the rules that put a token in it, once for each token. */
export function rulesByTarget(rules: readonly Rule[], size: number): Rule[][] {
  const table = rulesBySource([], size);
  for (const rule of rules) for (const target of rule.targets) table[target].push(rule);
  return table;
}

/** The places where a token can ever come to be, from a start in `tokens`. */
export function reachablePlaces(bySource: readonly (readonly Rule[])[], tokens: Tokens): number[] {
  const reached = new Set(tokens);
  for (const place of reached)
    for (const rule of bySource[place]) for (const target of rule.targets) reached.add(target);
  return [...reached];
}
