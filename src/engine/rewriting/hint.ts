import { channel, phrase, type Phrase } from '../explanation/phrase.ts';
import { otherSide, type Side, type Sides } from '../net/claim.ts';
import type { Net } from '../net/net.ts';
import { definitionOf, hasCoincidence, rules } from './lemma.ts';
import { matchesOf } from './matches.ts';
import { planProof, type PlannedRewrite } from './plan.ts';
import { areSame, type SidedRewrite } from './proof.ts';
import { applyRewrite, keyOfNet } from './rewrite.ts';

/** `idea` says what to aim for, without naming the place. */
export interface HintedRewrite {
  readonly rewrite: SidedRewrite;
  readonly idea: Phrase;
}

/** A way to the end of the proof: take back `undo` rewrites, and then make these. */
export interface Hint {
  readonly undo: number;
  readonly rewrites: readonly HintedRewrite[];
}

const limits = { searchedDistributors: 40, searchedNets: 300, undo: 8 };

function ideaOf({ purpose, hub: name }: PlannedRewrite): Phrase {
  const hub = channel(name);
  switch (purpose) {
    case 'untangle':
      return phrase`A square still does several jobs at once. Bridges are easier to work with.`;
    case 'spoke':
      return phrase`Make ${hub} the hub. Every other link needs a bridge to it and a bridge back.`;
    case 'tidy':
      return phrase`One bridge does nothing that the others cannot do in two hops.`;
    case 'send':
      return phrase`Every sender should send to the hub, ${hub}, and nowhere else.`;
    case 'receive':
      return phrase`Everything should be fed from the hub, ${hub}.`;
    case 'collapse':
      return phrase`One local channel is a mere detour: packets can only go back the way they came.`;
  }
}

/** The nets that the fewest rewrites lead to, nearest first. */
function netsNear(start: Net, side: Side): { net: Net; way: HintedRewrite[] }[] {
  const found = new Map([[keyOfNet(start), { net: start, way: [] as HintedRewrite[] }]]);
  for (const { net, way } of found.values())
    for (const match of rules.flatMap((rule) => matchesOf(net, rule).matches)) {
      if (found.size === limits.searchedNets) return [...found.values()];
      if (way.length > 0 && hasCoincidence(match)) continue;
      const next = applyRewrite(net, match);
      const idea = phrase`The ${definitionOf(match.lemma).name} lemma brings the two nets closer.`;
      if (!found.has(keyOfNet(next)))
        found.set(keyOfNet(next), { net: next, way: [...way, { rewrite: { ...match, side }, idea }] });
    }
  return [...found.values()];
}

/** Searches from both ends for a net in the middle. */
function shortWays(nets: Sides<Net>, sides: readonly Side[]): HintedRewrite[][] {
  if ([nets.left, nets.right].some(({ distributors }) => distributors.length > limits.searchedDistributors)) return [];
  const near = (side: Side) => (sides.includes(side) ? netsNear(nets[side], side) : [{ net: nets[side], way: [] }]);
  const rights = near('right');
  return near('left').flatMap((left) => {
    const right = rights.find(({ net }) => areSame({ left: left.net, right: net }));
    return right ? [[...left.way, ...right.way]] : [];
  });
}

function wayFrom(nets: Sides<Net>, sides: readonly Side[]): HintedRewrite[] | undefined {
  const planned = sides.flatMap((side) => {
    const plan = planProof(nets[side], nets[otherSide(side)]);
    return plan ? [plan.map((next) => ({ rewrite: { ...next.rewrite, side }, idea: ideaOf(next) }))] : [];
  });
  return (planned.length > 0 ? planned : shortWays(nets, sides)).sort((a, b) => a.length - b.length)[0];
}

/**
 * How to finish a proof by rewriting these sides: by the paper's method, or else by a few rewrites of any kind. Where
 * neither finds a way on from the last line, it tries the lines just before, and then the first.
 */
export function hintFor(lines: readonly Sides<Net>[], sides: readonly Side[]): Hint | undefined {
  for (const [undo, nets] of lines.toReversed().entries()) {
    const rewrites = undo <= limits.undo || undo === lines.length - 1 ? wayFrom(nets, sides) : undefined;
    if (rewrites) return { undo, rewrites };
  }
  return undefined;
}
