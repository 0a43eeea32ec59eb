import type { Filter, Mark } from './constructs.ts';
import type { Span } from './diagnostic.ts';

export interface Name extends Span {
  /** In its one spelling. */
  readonly text: string;
}

export type Arrow = '->' | '<->' | '=>';

/** A process as it is written. */
export type Term = Span &
  Readonly<
    | { kind: 'stop' }
    | { kind: 'use'; name: Name }
    | { kind: 'group'; body: Term }
    | { kind: 'parallel'; parts: readonly Term[] }
    | { kind: 'new'; names: readonly Name[]; body: Term }
    | { kind: 'for'; variable: Name; values: readonly Name[]; body: Term }
    | { kind: 'channel'; names: readonly Name[] }
    | { kind: 'mark'; mark: Mark; channel: Name }
    | {
        kind: 'arrow';
        source: Name;
        filter?: Filter;
        arrow: Span & { readonly kind: Arrow };
        targets: readonly Name[];
      }
  >;

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

export interface Definition extends Span {
  readonly kind: 'definition';
  readonly name: Name;
  readonly body: Term;
}

export interface Check extends Span {
  readonly kind: 'check';
  readonly left: Term;
  readonly relation: Span & { readonly kind: 'weak' | 'strong' };
  readonly right: Term;
  readonly lossy: readonly Name[];
}

export interface SemanticsStatement extends Span {
  readonly kind: 'semantics';
  readonly semantics: 'sync' | 'async';
}

export type SourceStatement = Definition | Check | SemanticsStatement;

export function childrenOf(term: Term): readonly Term[] {
  if (term.kind === 'parallel') return term.parts;
  return 'body' in term ? [term.body] : [];
}

/** The channels that the term itself mentions, leaving out the names that it binds and its children. */
export function mentionsOf(term: Term): readonly Name[] {
  if (term.kind === 'arrow') return [term.source, ...term.targets];
  if (term.kind === 'mark') return [term.channel];
  if (term.kind === 'for') return term.values;
  return term.kind === 'channel' ? term.names : [];
}

/** The term and all terms inside it, in the order of the text. Terms can be too deep for recursion. */
export function subtermsOf(root: Term): Term[] {
  const found: Term[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    found.push(term);
    const children = childrenOf(term);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}

/** The bodies of the definitions and the sides of the claims. */
export const termsIn = (statements: readonly SourceStatement[]): Term[] =>
  statements.flatMap((s) => (s.kind === 'check' ? [s.left, s.right] : 'body' in s ? [s.body] : []));
