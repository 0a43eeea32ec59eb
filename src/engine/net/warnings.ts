// Texts that are legal, but almost surely not what their writer meant.
import { nameInFilter } from '../language/constructs.ts';
import { problemAt, quote, type Problem } from '../language/diagnostic.ts';
import { mentionsOf, type Check, type Name, type SourceStatement, type Term } from '../language/term.ts';
import { otherSide, sides, type Semantics, type Sides } from './claim.ts';
import { nameOfRef, type ChannelRef, type Expansion, type Observer } from './expand.ts';
import { globalsOf } from './net.ts';

export type Warn = (warning: Problem) => void;

interface EndedScope {
  readonly keyword: 'new' | 'for';
  /** What the name stands for once the scope has ended. */
  readonly outer: ChannelRef;
}

function bracketWarning(name: Name, { keyword }: EndedScope): Problem {
  const binder = keyword === 'new' ? `new ${name.text}.` : `for ${name.text} in […].`;
  return problemAt(
    'warning',
    name,
    `This ${quote(name.text)} is outside ${quote(binder)}, which ends at the next \`|\`, so it is another channel.`,
    `To include it, write ${quote(`${binder} (P | Q)`)}. If two channels are meant, write ${quote(`(${binder} P) | Q`)}.`,
  );
}

/** Watches an expansion for `new a. P | Q` where Q mentions a, and likewise for `for`. */
export function forgottenBrackets(warn: Warn): Observer {
  const ended = new Map<string, EndedScope>();
  /** For each binder that is a part of a parallel term, the names whose scopes have ended in that term. */
  const endedBeside = new Map<Term, string[]>();
  return (term, placeOf) => {
    for (const name of ended.size > 0 ? mentionsOf(term) : []) {
      const scope = ended.get(name.text);
      if (scope?.outer !== placeOf(name)) continue;
      warn(bracketWarning(name, scope));
      ended.delete(name.text);
    }
    if (term.kind === 'parallel') {
      const names: string[] = [];
      for (const part of term.parts) if (part.kind === 'new' || part.kind === 'for') endedBeside.set(part, names);
      return () => names.forEach((name) => ended.delete(name));
    }
    const names = endedBeside.get(term);
    if (!names) return undefined;
    return () => {
      for (let binder: Term = term; binder.kind === 'new' || binder.kind === 'for'; binder = binder.body)
        for (const name of binder.kind === 'new' ? binder.names : [binder.variable]) {
          if (!ended.has(name.text)) names.push(name.text);
          ended.set(name.text, { keyword: binder.kind, outer: placeOf(name) });
        }
    };
  };
}

/** Watches an expansion for `for r in [b, c]. a {once r}-> r`, which looks like a memory for each channel. */
export function variableMemories(warn: Warn): Observer {
  return (term, placeOf) => {
    const memory = term.kind === 'arrow' && nameInFilter(term.filter, 'memory');
    if (!memory || nameOfRef(placeOf({ ...term, text: memory })) === memory) return undefined;
    const message = `\`for\` does not replace the name of a memory, so all these distributors share ${quote(memory)}.`;
    warn(problemAt('warning', term, message, 'To give each a memory of its own, write them out one by one.'));
  };
}

/** Names that are global in one part of a claim and local or absent in another. */
export function warnOfMismatches(check: Check, expansions: Sides<Expansion>, warn: Warn): void {
  const globals = { left: new Set(globalsOf(expansions.left.net)), right: new Set(globalsOf(expansions.right.net)) };
  const locals = new Set<string>();
  for (const side of sides) {
    const other = otherSide(side);
    for (const { binder } of expansions[side].locals) {
      locals.add(binder.text);
      if (!globals[other].has(binder.text) || globals[side].has(binder.text)) continue;
      const message = `${quote(binder.text)} is local on the ${side} but global on the ${other}, where an observer can use it.`;
      warn(problemAt('warning', binder, message, 'Restrict it on both sides or on neither, or rename one of the two.'));
    }
  }
  for (const name of check.lossy.filter(({ text }) => !globals.left.has(text) && !globals.right.has(text))) {
    const [fault, mend] = locals.has(name.text)
      ? [
          'is local, and `up to loss` reaches only global channels.',
          `Write ${quote(`?${name.text}`)} inside its restriction.`,
        ]
      : ['is a channel of neither side.', 'Correct its name, or take it off the list.'];
    warn(problemAt('warning', name, `${quote(name.text)} ${fault}`, mend));
  }
}

/** A choice of semantics under the last claim, which its writer will take to apply to that claim. */
export function warnOfLateSemantics(statements: readonly SourceStatement[], used: Semantics, warn: Warn): void {
  const last = statements.findLast(({ kind }) => kind !== 'definition');
  if (last?.kind !== 'semantics' || last.semantics === used) return;
  const message = `No claim follows this choice of semantics. The one above is checked under \`${used}\`.`;
  warn(problemAt('warning', last, message, 'Move it above the claim.'));
}
