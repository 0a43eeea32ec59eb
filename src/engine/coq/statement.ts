// The part of an exported file that a sceptic reads: the claim, as terms of `Definitions.v`.
import { marks } from '../language/constructs.ts';
import { playableNets, predicatesOf, sides, type Assignment, type Claim, type Side } from '../net/claim.ts';
import { localsOf, markOf, marksByChannel, type Distributor } from '../net/net.ts';
import { channel, filled, indented, list, text } from './syntax.ts';

export const testOf = (predicate: string): string => `satisfies ${text(predicate)}`;

function arrow({ source, targets, filter }: Distributor): string {
  const [from, to] = [channel(source), targets.map(channel)];
  if (filter?.predicate === undefined) return to.length === 1 ? `${from} → ${to[0]}` : `${from} ⇒ ${list(to)}`;
  const test = testOf(filter.predicate);
  return `${from} ⟨${filter.negated ? `fun x => negb (${test} x)` : test}⟩⇒ ${list(to)}`;
}

function term(claim: Claim, side: Side): string {
  // The playable net has the names that the certificate counts. Its last distributors are the losers of `up to loss`.
  const net = playableNets(claim)[side];
  const distributors = net.distributors.slice(0, claim[side].distributors.length);
  const marked = marksByChannel(distributors);
  const parts = distributors.flatMap((one) => {
    const mark = markOf(one) && marked.get(one.source);
    if (!mark) return [arrow(one)];
    return marks[mark].copies[0] === one.targets.length ? [`¤${mark}${channel(one.source)}`] : [];
  });
  const body = filled(parts, ' ∥') || 'stop';
  const locals = localsOf(net).map(channel);
  const losers = claim.lossy.length > 0 ? `losers [${filled(claim.lossy.map(channel), ';')}] ∥\n` : '';
  return losers + (locals.length > 0 ? `ν* [${filled(locals, ';')}], (\n${indented(body)})` : body);
}

function relationOf(claim: Claim): string {
  const [left, right] = sides.map((side) => term(claim, side));
  const sign = claim.relation === 'weak' ? { sync: '≈', async: '≈async' }[claim.semantics] : '∼';
  // The paper has no sign for the fourth relation.
  if (claim.relation === 'strong' && claim.semantics === 'async')
    return `bisimilar async_step async_step\n${indented(`(${left})\n(${right})`)}`;
  return `${left}\n${sign}\n${right}`;
}

/** An equivalence holds for all predicates. A difference holds if some value is of the kind in `difference`. */
export function statementOf(claim: Claim, difference?: Assignment): string {
  const predicates = predicatesOf(claim);
  const lines = [`forall (V : Values)${predicates.length > 0 ? ' (satisfies : string -> value -> bool)' : ''},`];
  if (difference && predicates.length > 0) {
    const kind = predicates.map((name) => `${testOf(name)} x = ${difference.includes(name)}`);
    lines.push(`(exists x, ${kind.join(' /\\ ')}) ->`);
  }
  lines.push(difference ? `~ (\n${indented(relationOf(claim))})` : relationOf(claim));
  return `Theorem verdict :\n${indented(lines.join('\n'))}.`;
}
