import { printFilter, type Filter, type Mark } from './constructs.ts';
import type { Arrow, Name, Term } from './term.ts';

/** How to write each construct. Names and lists come already written. */
export interface Notation {
  readonly stop: string;
  name(name: string): string;
  restriction(names: readonly string[]): string;
  product(variable: string, values: string): string;
  mention(names: string): string;
  mark(mark: Mark, channel: string): string;
  arrow(arrow: Arrow, filter: Filter | undefined): string;
}

const typedNotation: Notation = {
  stop: '0',
  name: (name) => name,
  restriction: (names) => `new ${names.join(', ')}. `,
  product: (variable, values) => `for ${variable} in ${values}. `,
  mention: (names) => `channel ${names}`,
  mark: (mark, channel) => mark + channel,
  arrow: (arrow, filter) => printFilter(filter) + arrow,
};

/** The text of a term, cut at every `|`. Joined by ` | `, the pieces parse to the same term. */
export function printTerm(root: Term, notation: Notation = typedNotation): string[] {
  const name = ({ text }: Name) => notation.name(text);
  const names = (list: readonly Name[]) => list.map(name).join(', ');
  const pieces = [''];
  const write = (text: string) => (pieces[pieces.length - 1] += text);

  function print(start: Term): unknown {
    let term = start;
    for (; term.kind === 'new' || term.kind === 'for'; term = term.body)
      write(
        term.kind === 'new'
          ? notation.restriction(term.names.map(name))
          : notation.product(name(term.variable), `[${names(term.values)}]`),
      );
    switch (term.kind) {
      case 'stop':
        return write(notation.stop);
      case 'use':
        return write(name(term.name));
      case 'channel':
        return write(notation.mention(names(term.names)));
      case 'mark':
        return write(notation.mark(term.mark, name(term.channel)));
      case 'arrow': {
        const targets = term.arrow.kind === '=>' ? `[${names(term.targets)}]` : names(term.targets);
        return write(`${name(term.source)} ${notation.arrow(term.arrow.kind, term.filter)} ${targets}`);
      }
      case 'group':
        write('(');
        print(term.body);
        return write(')');
      case 'parallel':
        return term.parts.forEach((part, i) => {
          if (i > 0) pieces.push('');
          print(part);
        });
    }
  }

  print(root);
  return pieces;
}
