import type { Run } from '../kernel/certificate.ts';
import { rulesByTarget, silent, type Rule } from '../net/system.ts';
import { visitComponents } from '../strong-components.ts';
import type { ReachableActions } from './reachable-actions.ts';
import { isRoot, type Prover } from './prover.ts';

/** For each place whose tokens can silently vanish, a fact that says so. */
export type Erasures = ReadonlyMap<number, number>;

/** A silent rule that works as a bridge to one of its targets, because the others can be erased. */
export interface Bridge {
  readonly rule: Rule;
  /** The index of that target. */
  readonly kept: number;
}

export const headOf = ({ rule, kept }: Bridge): number => rule.targets[kept];

export function dropUnseen(prover: Prover, reachable: ReachableActions): void {
  const rules = prover.theory.rules();
  const unseen = prover
    .livePlaces()
    .filter((place) => (isRoot(place) ? rules[place].length : reachable.ofPlace[place]) === 0);
  if (unseen.length > 0) prover.drop(unseen);
}

export function findErasures(prover: Prover): Erasures {
  const rules = prover.liveRules().filter(({ action }) => action === silent);
  const byTarget = rulesByTarget(rules, prover.theory.size);
  const erasedTargets = new Int32Array(prover.system.rules.length);
  const ready = rules.filter(({ targets }) => targets.length === 0);
  const erasures = new Map<number, number>();
  for (const { id, source, targets } of ready) {
    if (erasures.has(source)) continue;
    const run = [id, ...targets.map((target) => erasures.get(target)!)];
    const fact = prover.erasures.get(source) ?? prover.derive({ from: [source], action: silent, to: [] }, run);
    prover.erasures.set(source, fact);
    erasures.set(source, fact);
    for (const rule of byTarget[source]) if (++erasedTargets[rule.id] === rule.targets.length) ready.push(rule);
  }
  return erasures;
}

/** The bridges among these rules. With `spared`, one token of the source must be left as well. */
export function bridgesOf(rules: readonly Rule[], erasures: Erasures, spared = false): Bridge[] {
  const bridges: Bridge[] = [];
  for (const rule of rules) {
    const own = spared ? rule.targets.indexOf(rule.source) : -1;
    if (rule.action !== silent || (spared && own < 0)) continue;
    let lasting = 0;
    for (let i = 0; i < rule.targets.length; i++) if (i !== own && !erasures.has(rule.targets[i])) lasting++;
    if (lasting > 1) continue;
    rule.targets.forEach((target, kept) => {
      if (kept !== own && rule.targets[kept + 1] !== target && (lasting === 0 || !erasures.has(target)))
        bridges.push({ rule, kept });
    });
  }
  return bridges;
}

export function runOf({ rule, kept }: Bridge, erasures: Erasures, spared = false): Run {
  const own = spared ? rule.targets.indexOf(rule.source) : -1;
  const run = [rule.id];
  rule.targets.forEach((target, i) => i !== kept && i !== own && run.push(erasures.get(target)!));
  return run;
}

/** Merges every cycle of bridges. This alone turns the links of a strongly connected network into one place. */
export function mergeCycles(prover: Prover, erasures: Erasures): void {
  const rules = prover.theory.rules();
  const graph = { size: prover.theory.size, edgesFrom: (place: number) => bridgesOf(rules[place], erasures), headOf };
  visitComponents(graph, prover.livePlaces(), {
    onCycle(bridges) {
      const walk = bridges.map((bridge) => {
        prover.budget.spend(bridge.rule.targets.length);
        return prover.derive(
          { from: [bridge.rule.source], action: silent, to: [headOf(bridge)] },
          runOf(bridge, erasures),
        );
      });
      prover.merge(walk, bridges.map(headOf));
    },
  });
}
