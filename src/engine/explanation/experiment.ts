// The search for a verdict takes the first formula that it finds. A person would try a few simple experiments instead.
import { differenceOf } from '../findings.ts';
import { Budget, OutOfBudget } from '../kernel/budget.ts';
import type { Certificate } from '../kernel/certificate.ts';
import { flatten, type Formula } from '../kernel/formula.ts';
import { certify } from '../kernel/kernel.ts';
import { TooManyStates } from '../kernel/memory/states.ts';
import { hasMemory, otherSide, playableNets, sides, type Assignment, type Claim, type Side } from '../net/claim.ts';
import type { Action } from '../net/firing.ts';
import { globalsOf, isDuplicator } from '../net/net.ts';
import { inNaturalOrder } from './phrase.ts';
import { exactCount, Undetermined, whereTrue } from './where-true.ts';

/** What one net can do with a single packet, and the other cannot. Only a memory makes a second one worth sending. */
export type Feat =
  /** Deliver it. With `refused`, the other net does not even accept it. */
  | { readonly kind: 'reach'; readonly to: string; readonly refused: boolean }
  /** Leave nothing that could ever come out. */
  | { readonly kind: 'lose' }
  /** Deliver it, and then again, at the same channel or at another. */
  | { readonly kind: 'copy'; readonly to: string; readonly also: string }
  /** Deliver it, and leave nothing that could come out at any of `clean`. */
  | { readonly kind: 'footprint'; readonly to: string; readonly clean: readonly string[] }
  /** Make sure that it can be collected. With `vanishes`, the other net can always still lose it altogether. */
  | { readonly kind: 'wait'; readonly to: string; readonly vanishes: boolean }
  /** Keep two ways out open at once. */
  | { readonly kind: 'choice'; readonly to: string; readonly or: string }
  /** Deliver it any number of times. */
  | { readonly kind: 'flood'; readonly to: string }
  /** Deliver it twice, if it is sent twice. */
  | { readonly kind: 'twice'; readonly to: string }
  /** Deliver it and leave nothing for any of `clean`, which a second send can still reach. */
  | { readonly kind: 'resend'; readonly to: string; readonly clean: readonly string[] };

/** Send one packet at `from`, and only the net on `side` is capable of the feat. */
export interface Experiment {
  readonly from: string;
  readonly feat: Feat;
  readonly side: Side;
  /** The kernel has accepted it. */
  readonly certificate: Certificate;
}

/** It runs while a reader waits. */
const limits = { operations: 3_000_000, entrances: 6, exits: 5 };

const truth: Formula = { op: 'true' };
const not = (of: Formula): Formula => ({ op: 'not', of });
const all = (of: Formula[]): Formula => (of.length === 1 ? of[0] : { op: 'and', of });
const can = (action: Action, after: Formula = truth): Formula => ({ op: 'can', action, after });
const nothingAt = (channels: readonly string[]): Formula => all(channels.map((name) => not(can(`${name}!`))));

/** The global channels that nothing delivers to, and the others. */
function entrancesOf(claim: Claim): [outer: string[], inner: string[]] {
  const nets = sides.map((side) => playableNets(claim)[side]);
  const delivered = new Set<string>();
  const read = new Set<string>();
  for (const net of nets) {
    const globals = new Set(globalsOf(net));
    for (const distributor of net.distributors) {
      if (globals.has(distributor.source)) read.add(distributor.source);
      if (!isDuplicator(distributor))
        for (const name of distributor.targets) if (globals.has(name)) delivered.add(name);
    }
  }
  const entrances = inNaturalOrder([...read]);
  return [entrances.filter((name) => !delivered.has(name)), entrances.filter((name) => delivered.has(name))];
}

/** The global channels that a path leads to, the nearest first, in the net where they are further. */
function exitsFrom(claim: Claim, from: string): string[] {
  const hops = new Map<string, number>();
  for (const side of sides) {
    const net = playableNets(claim)[side];
    const leaving = Map.groupBy(net.distributors, ({ source }) => source);
    const reached = new Map([[from, 0]]);
    for (const [name, distance] of reached)
      for (const target of leaving.get(name)?.flatMap(({ targets }) => targets) ?? [])
        if (!reached.has(target)) reached.set(target, distance + 1);
    for (const name of globalsOf(net))
      if (reached.has(name)) hops.set(name, Math.max(hops.get(name) ?? 0, reached.get(name) || Infinity));
  }
  return inNaturalOrder([...hops.keys()]).sort((a, b) => hops.get(a)! - hops.get(b)!);
}

/** The simplest experiment that starts at one of these channels. Throws where the kernel cannot tell. */
function search(claim: Claim, assignment: Assignment, entrances: readonly string[], budget: Budget) {
  const netsWhere = whereTrue(claim, assignment, budget);

  /** The nets in which a packet sent at `from` can lead to a state where `after` holds. */
  const capable = (from: string, after: Formula): Side[] => netsWhere(can(`${from}?`, after));

  function* trial(from: string, after: Formula, feat: (side: Side) => Feat) {
    const [side, ...others] = capable(from, after);
    if (side && others.length === 0) yield { from, side, feat: feat(side), formula: can(`${from}?`, after) };
  }

  function* footprint(kind: 'footprint' | 'resend', from: string, to: string, exits: readonly string[]) {
    const reachable = (names: readonly string[]) => can(`${from}?`, all(names.map((name) => can(`${name}!`))));
    const leaving = (clean: readonly string[]) =>
      can(`${to}!`, kind === 'resend' ? all([nothingAt(clean), reachable(clean)]) : nothingAt(clean));
    const [side, ...others] = capable(from, leaving(exits));
    if (!side || others.length > 0) return;
    let clean = exits;
    for (const name of [to, ...exits.toReversed()]) {
      const fewer = clean.filter((other) => other !== name);
      if (fewer.length > 0 && capable(from, leaving(fewer)).length === 1) clean = fewer;
    }
    // If the other net cannot get there without leaving a copy, a second send is beside the point.
    yield* trial(from, can(`${to}!`, nothingAt(clean)), () => ({ kind: 'footprint', to, clean }));
    if (kind === 'resend') yield* trial(from, leaving(clean), () => ({ kind, to, clean }));
  }

  /** The wording of each feat may assume that the nets agree on all before it. */
  function* trials() {
    const starts = entrances.map((from) => ({ from, exits: exitsFrom(claim, from), takers: capable(from, truth) }));
    for (const { from, exits, takers } of starts)
      for (const to of exits)
        yield* trial(from, can(`${to}!`), () => ({ kind: 'reach', to, refused: takers.length < 2 }));

    const shared = starts.filter(({ exits, takers }) => takers.length === 2 && exits.length > 0);
    const routes = shared.flatMap(({ from, exits }) => {
      const near = exits.slice(0, limits.exits);
      return near.map((to, index) => ({ from, to, exits, further: near.slice(index + 1) }));
    });
    for (const { from, exits } of shared) yield* trial(from, nothingAt(exits), () => ({ kind: 'lose' }));
    for (const { from, to, further } of routes)
      for (const also of [...further, to])
        yield* trial(from, can(`${to}!`, can(`${also}!`)), () => ({ kind: 'copy', to, also }));
    for (const { from, to, exits } of routes) yield* footprint('footprint', from, to, exits);
    for (const { from, to, exits } of hasMemory(claim) ? routes : []) {
      yield* trial(from, can(`${from}?`, can(`${to}!`, can(`${to}!`))), () => ({ kind: 'twice', to }));
      const others = exits.filter((name) => name !== to && capable(from, can(`${name}!`)).length > 0);
      if (others.length > 0) yield* footprint('resend', from, to, others);
    }
    for (const { from, to, exits } of routes)
      yield* trial(from, not(can('tau', nothingAt([to]))), (side) => {
        const vanishes = !capable(from, not(can('tau', nothingAt(exits)))).includes(otherSide(side));
        return { kind: 'wait', to, vanishes };
      });
    for (const { from, to, further } of routes)
      for (const or of further)
        yield* trial(from, all([can(`${to}!`), can(`${or}!`)]), () => ({ kind: 'choice', to, or }));
    for (const { from, to } of hasMemory(claim) ? [] : routes)
      yield* trial(from, { op: 'unbounded', channel: to }, () => ({ kind: 'flood', to }));
  }

  for (const { formula, ...found } of trials()) {
    const evidence = { verdict: 'different', assignment, side: found.side, formula: flatten(formula) } as const;
    return {
      ...found,
      certificate: certify(claim, hasMemory(claim) ? { ...evidence, many: exactCount } : evidence, limits.operations)
        .certificate,
    };
  }
  return undefined;
}

/**
 * A simple experiment that tells the nets apart, for packets of this kind, if one is found. It sends at a channel that
 * nothing delivers to if it can; with `outerOnly`, it must.
 */
export function findExperiment(claim: Claim, assignment: Assignment, outerOnly = false): Experiment | undefined {
  if (claim.relation !== 'weak') return undefined;
  const [outer, inner] = entrancesOf(claim).map((entrances) => entrances.slice(0, limits.entrances));
  const budget = new Budget(limits.operations);
  try {
    return (
      search(claim, assignment, outer, budget) ?? (outerOnly ? undefined : search(claim, assignment, inner, budget))
    );
  } catch (error) {
    if ([OutOfBudget, TooManyStates, Undetermined].some((kind) => error instanceof kind)) return undefined;
    throw error;
  }
}

/** An experiment that explains a difference better than its certificate does. */
export function experimentFor(claim: Claim, certificate: Certificate): Experiment | undefined {
  if (certificate.verdict !== 'different') return undefined;
  const [outer] = entrancesOf(claim);
  const inputs = certificate.formula.flatMap((part) =>
    part.op === 'can' && part.action.endsWith('?') ? part.action : [],
  );
  const sendsFromOutside = inputs.every((action) => outer.includes(action.slice(0, -1)));
  return findExperiment(claim, differenceOf(certificate).assignment, sendsFromOutside);
}
