import type { Formula } from '../kernel/formula.ts';
import { otherSide, type Assignment, type Relation, type Side, type Sides } from '../net/claim.ts';
import { arrivalClause, clauseOf, packetsAt, prefixed, runClause, streaksOf, type Clause } from './clause.ts';
import { conditionOf, isTrue, negation, type RunCondition } from './condition.ts';
import { fitsOnPage, isInput } from './formula.ts';
import { joined, listed, netSubject, phrase, plainText, type Phrase } from './phrase.ts';

/** A difference in words, to be read in this order. */
interface Account {
  /** What the observer does first. It may be empty. */
  readonly setting: Phrase;
  /** What one net can do. */
  readonly ability: Clause;
  /** That the other cannot. */
  readonly contrast: Phrase;
}

/** “satisfies p but not q”. */
export function packetKind(assignment: Assignment, predicates: readonly string[]): string {
  const names = (passed: boolean) => predicates.filter((p) => assignment.includes(p) === passed).map((p) => [p]);
  const [passed, failed] = [plainText(listed(names(true))), plainText(listed(names(false), 'or'))];
  if (!passed) return `does not satisfy ${failed}`;
  return failed ? `satisfies ${passed} but not ${failed}` : `satisfies ${passed}`;
}

const ended = (clause: Clause): Clause =>
  clause.items.length > 0 ? clause : { ...clause, text: [...clause.text, '.'] };

function accountOfRun(run: RunCondition, relation: Relation, able: Phrase, unable: Phrase): Account {
  const firstOther = run.actions.findIndex((action) => !isInput(action));
  const inputs = firstOther < 0 ? run.actions : run.actions.slice(0, firstOther);
  const rest = { ...run, actions: run.actions.slice(inputs.length) };
  const packets = joined(
    streaksOf(inputs).map(({ action, count }) => packetsAt(action, count)),
    ', then ',
  );
  if (rest.actions.length === 0 && isTrue(rest.after)) {
    const ability = { text: phrase`${able} can accept ${inputs.length === 1 ? 'it' : 'them'}.`, items: [] };
    return { setting: phrase`Offer ${packets}.`, ability, contrast: phrase`${unable} cannot.` };
  }
  const instead = isTrue(run.after) ? undefined : arrivalClause(run, negation(run.after), relation);
  const denial = phrase`${unable} ${relation === 'weak' ? 'never can' : 'cannot'}`;
  return {
    setting: inputs.length > 0 ? phrase`Send ${packets}.` : [],
    ability: ended(prefixed(phrase`${able} can ${inputs.length > 0 ? 'then ' : ''}`, runClause(rest, relation))),
    // The other side of the coin helps only while it speaks of one state.
    contrast:
      instead?.items.length === 0 && !plainText(instead.text).includes(' where ')
        ? phrase`${denial}: in every state that it reaches this way, ${instead.text}.`
        : phrase`${denial}.`,
  };
}

/**
 * Puts into words a formula that is true of the net on `side` and false of the other. `names` are as they stand within
 * a sentence: “M”, or “the left net”. Under strong bisimilarity the words assume that no step goes unmentioned.
 */
export function accountOf(formula: Formula, side: Side, relation: Relation, names: Sides<string>): Account {
  const [able, unable] = [netSubject(names[side]), netSubject(names[otherSide(side)])];
  if (!fitsOnPage(formula)) {
    const ability = { text: phrase`${able} passes a test that is too long to put into words.`, items: [] };
    return { setting: [], ability, contrast: phrase`${unable} fails it.` };
  }
  const condition = conditionOf(formula, relation);
  if (condition.kind === 'run')
    return condition.can
      ? accountOfRun(condition, relation, able, unable)
      : accountOfRun(condition, relation, unable, able);
  const ability = ended(prefixed(phrase`${able} starts in a state where `, clauseOf(condition, relation)));
  return { setting: [], ability, contrast: phrase`${unable} does not.` };
}
