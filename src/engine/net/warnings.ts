// Texts that are legal, but almost surely not what their writer meant.
import { filterKinds, filterParts } from '../language/constructs.ts';
import { problemAt, quote, type Problem, type Span } from '../language/diagnostic.ts';
import { mentionsOf, type Check, type Name, type SourceStatement, type Term } from '../language/term.ts';
import { otherSide, sides, type Semantics, type Sides } from './claim.ts';
import type { ChannelRef, Expansion, Observer } from './expand.ts';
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

/**
 * Watches an expansion for a `for` that is taken to do more than replace whole names of channels: in `s_i`, in the filter
 * `{once i}`, or nowhere at all.
 */
export function misusedVariables(warn: Warn): Observer {
  /** The innermost binder of each name. That of a restriction is nothing. */
  const loops = new Map<string, { used: boolean } | undefined>();
  function complain(variable: string, at: Span, message: string, mend: string): void {
    loops.get(variable)!.used = true;
    warn(problemAt('warning', at, message, mend));
  }
  return (term) => {
    for (const name of loops.size > 0 ? mentionsOf(term) : []) {
      const loop = loops.get(name.text);
      if (loop) loop.used = true;
      const index =
        !loop &&
        name.text
          .replace(/'+$/, '')
          .split('_')
          .findLast((part, i) => i > 0 && loops.get(part));
      if (!index) continue;
      const message = `\`for\` replaces only whole names, so ${quote(name.text)} is one channel, whatever ${quote(index)} is.`;
      complain(index, name, message, 'List the channels themselves, as in `for s in [s0, s1]. s -> m`.');
    }
    const filter = term.kind === 'arrow' && term.filter && filterParts(term.filter);
    if (filter && loops.get(filter.name)) {
      const noun = filterKinds[filter.kind].names;
      const message = `\`for\` does not replace the name of a ${noun}, so all these distributors share ${quote(filter.name)}.`;
      complain(filter.name, term, message, `To give each a ${noun} of its own, write them out one by one.`);
    }

    const bound = term.kind === 'for' ? [term.variable] : term.kind === 'new' && loops.size > 0 ? term.names : [];
    const outer = bound.map(({ text }) => [text, loops.get(text)] as const);
    const loop = term.kind === 'for' ? { used: term.values.length === 0 } : undefined;
    for (const { text } of bound) loops.set(text, loop);
    if (bound.length === 0) return undefined;
    return () => {
      for (const [text, before] of outer) loops.set(text, before);
      if (loop?.used !== false) return;
      const message = `This \`for\` never uses ${quote(bound[0].text)}, so it repeats the same process.`;
      warn(problemAt('warning', bound[0], message, 'Use the name as a channel, or remove the `for`.'));
    };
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
