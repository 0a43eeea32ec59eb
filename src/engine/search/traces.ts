import { maximalDepth } from '../kernel/formula.ts';
import { otherSide, sides } from '../net/claim.ts';
import { rulesByTarget, silent, type Tokens } from '../net/system.ts';
import { traceFormula, type Distinction, type ReachableActions } from './reachable-actions.ts';
import type { Prover } from './prover.ts';

/** How often each output happens. */
type Counts = readonly number[];

const within = (a: Counts, b: Counts): boolean => a.every((count, i) => count <= b[i]);

/**
 * Looks for a plain trace of one net that the other lacks, with at most `most` outputs at each channel.
 * An output can always wait, so only the counts matter, and a token is described by its greatest counts.
 */
export function distinguishByTrace(prover: Prover, reachable: ReachableActions, most: number): Distinction | undefined {
  const { budget, theory } = prover;
  const rules = prover.liveRules().filter(({ source }) => reachable.ofPlace[source] !== 0);
  const outputs = [...new Set(rules.map(({ action }) => action))].filter((action) => action !== silent);
  budget.spend(outputs.length * rules.length);
  const none: Counts = outputs.map(() => 0);
  const greatest = new Array<readonly Counts[]>(theory.size).fill([none]);

  function include(set: readonly Counts[], counts: Counts): readonly Counts[] {
    budget.spend((1 + set.length) * (1 + (outputs.length >> 1)));
    return set.some((other) => within(counts, other))
      ? set
      : [...set.filter((other) => !within(other, counts)), counts];
  }

  function ofTokens(tokens: Tokens): readonly Counts[] {
    let sums = tokens.length > 0 ? greatest[tokens[0]] : [none];
    for (const place of tokens.slice(1)) {
      let next: readonly Counts[] = [];
      for (const a of sums)
        for (const b of greatest[place])
          next = include(
            next,
            a.map((count, i) => Math.min(most, count + b[i])),
          );
      sums = next;
    }
    return sums;
  }

  const byTarget = rulesByTarget(rules, theory.size);
  const pending = new Set(rules.filter(({ action }) => action !== silent));
  for (const rule of pending) {
    pending.delete(rule);
    const made =
      rule.action === silent ? ofTokens(rule.targets) : [outputs.map((action) => Number(action === rule.action))];
    const grown = made.reduce(include, greatest[rule.source]);
    if (grown === greatest[rule.source]) continue;
    greatest[rule.source] = grown;
    for (const user of byTarget[rule.source]) pending.add(user);
  }

  let best: { side: Distinction['side']; actions: number[] } | undefined;
  for (const { action, results } of reachable.inputs) {
    const [left, right] = sides.map((side) => results[side].flatMap((tokens) => ofTokens(theory.normal(tokens))));
    for (const side of sides) {
      const theirs = { left, right }[otherSide(side)];
      function isMissing(counts: Counts): boolean {
        budget.spend((1 + theirs.length) * (1 + (outputs.length >> 1)));
        return !theirs.some((other) => within(counts, other));
      }
      for (const counts of { left, right }[side].filter(isMissing)) {
        const actions = [
          action,
          ...shortest(counts, isMissing).flatMap((count, i) => new Array<number>(count).fill(outputs[i])),
        ];
        if (actions.length < (best?.actions.length ?? maximalDepth)) best = { side, actions };
      }
    }
  }
  return best && { side: best.side, formula: traceFormula(reachable, best.actions) };
}

/** Takes outputs away, from the most frequent, for as long as the rest is still missing. */
function shortest(start: Counts, isMissing: (counts: Counts) => boolean): Counts {
  let counts = start;
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (let i = counts.length - 1; i >= 0; i--) {
      if (counts[i] === 0 || !isMissing(counts.with(i, counts[i] - 1))) continue;
      counts = counts.with(i, counts[i] - 1);
      shrunk = true;
    }
  }
  return counts;
}
