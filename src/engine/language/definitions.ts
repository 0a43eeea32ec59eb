import { problemAt, quote, SourceError, type Problem } from './diagnostic.ts';
import { limits } from './limits.ts';
import { closest } from './spelling.ts';
import { subtermsOf, type Name, type SourceStatement, type Term } from './term.ts';

/** The body of each definition. Each comes after those that it uses. */
export type Definitions = ReadonlyMap<string, Term>;

const usesOf = (term: Term): Name[] => subtermsOf(term).flatMap((sub) => (sub.kind === 'use' ? [sub.name] : []));

/** Names that are defined twice or never. */
export function definitionErrors(statements: readonly SourceStatement[]): Problem[] {
  const errors: Problem[] = [];
  const report = (name: Name, fault: string, mend: () => string) => {
    if (errors.length < limits.diagnostics)
      errors.push(problemAt('error', name, `${quote(name.text)} ${fault}`, mend()));
  };
  const defined = new Set<string>();
  for (const statement of statements) {
    if (statement.kind !== 'definition') continue;
    if (defined.has(statement.name.text)) report(statement.name, 'is defined twice.', () => 'Rename one of the two.');
    defined.add(statement.name.text);
  }
  for (const statement of statements) {
    if (statement.kind === 'semantics') continue;
    const terms = statement.kind === 'check' ? [statement.left, statement.right] : [statement.body];
    for (const use of terms.flatMap(usesOf).filter(({ text }) => !defined.has(text)))
      report(use, 'is not defined.', () => {
        const meant = errors.length < 10 ? closest(use.text, defined) : undefined;
        return meant ? `Did you mean ${quote(meant)}?` : `Add a definition: ${quote(`${use.text} = …`)}.`;
      });
  }
  return errors;
}

function cycleError(use: Name, path: readonly string[]): SourceError {
  const through = path.slice(path.indexOf(use.text) + 1);
  const shown = through.slice(0, 5).map(quote).join(', ') + (through.length > 5 ? ' and others' : '');
  return new SourceError(
    use,
    `${quote(use.text)} is defined in terms of itself${shown && `, through ${shown}`}.`,
    'A definition is only an abbreviation. Distributors repeat for ever without recursion.',
  );
}

/** The definitions in order of use, found by a depth-first search with its own stack. Throws on a cycle. */
export function definitionsOf(statements: readonly SourceStatement[]): Definitions {
  const waiting = new Map(statements.flatMap((s) => (s.kind === 'definition' ? [[s.name.text, s.body]] : [])));
  const done = new Map<string, Term>();
  const path: { name: string; body: Term; uses: Name[] }[] = [];
  const open = (name: string, body: Term) => {
    waiting.delete(name);
    path.push({ name, body, uses: usesOf(body).reverse() });
  };
  for (const [root, rootBody] of waiting) {
    open(root, rootBody);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const use = top.uses.pop();
      const body = use && waiting.get(use.text);
      if (!use) {
        done.set(top.name, top.body);
        path.pop();
      } else if (body) open(use.text, body);
      else if (!done.has(use.text))
        throw cycleError(
          use,
          path.map(({ name }) => name),
        );
    }
  }
  return done;
}
