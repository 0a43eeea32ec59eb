import { printFilter } from '../language/constructs.ts';
import type { Definitions } from '../language/definitions.ts';
import { quote, SourceError } from '../language/diagnostic.ts';
import { FreshNames } from '../language/name.ts';
import { mentionsOf, subtermsOf, type Name, type Term } from '../language/term.ts';
import { expandMark } from '../net/net.ts';
import { beside, inParallel, restricted, stopProcess, type DistributorProcess, type Process } from './process.ts';

export const mostTargets = 20;

/** The channels that the variables of the surrounding products and restrictions stand for. */
type Scope = ReadonlyMap<string, string>;

/**
 * A term with its definitions, products and marks written out. It throws as soon as that makes more than `mostParts`
 * distributors, stops and restrictions.
 */
export function processOfTerm(root: Term, definitions: Definitions, mostParts: number): Process {
  const names = new FreshNames(
    [root, ...definitions.values()]
      .flatMap(subtermsOf)
      .flatMap((term) => (term.kind === 'new' ? term.names : mentionsOf(term)))
      .map(({ text }) => text),
  );

  let parts = 0;
  function counted<Part>(part: Part): Part {
    if (++parts <= mostParts) return part;
    throw new SourceError(
      root,
      `Written out, this term has more than the limit of ${mostParts} distributors, stops and restrictions.`,
      'Try a smaller part of it. The playground takes larger nets.',
    );
  }
  const receiver = (distributor: Omit<DistributorProcess, 'kind'>): Process =>
    counted({ kind: 'distributor', ...distributor });

  function restrict([binder, ...others]: readonly Name[], body: Term, scope: Scope): Process {
    if (!binder) return translate(body, scope);
    // In `for x in [a]. new a. x -> a`, the local `a` must make way for the one that `x` stands for.
    const captures = [...scope].some(([variable, channel]) => variable !== binder.text && channel === binder.text);
    const channel = counted(captures ? names.take(binder.text) : binder.text);
    return restricted(channel, restrict(others, body, new Map(scope).set(binder.text, channel)));
  }

  function translate(term: Term, scope: Scope): Process {
    const channelOf = ({ text }: Name) => scope.get(text) ?? text;
    switch (term.kind) {
      case 'stop':
      case 'channel':
        return counted(stopProcess);
      case 'use':
        return translate(definitions.get(term.name.text) as Term, scope);
      case 'group':
        return translate(term.body, scope);
      case 'parallel':
        return inParallel(term.parts.map((part) => translate(part, scope)));
      case 'new':
        return restrict(term.names, term.body, scope);
      case 'for': {
        const copy = (value: Name) => translate(term.body, new Map(scope).set(term.variable.text, channelOf(value)));
        return term.values.length === 0 ? counted(stopProcess) : inParallel(term.values.map(copy));
      }
      case 'mark':
        return inParallel(expandMark(term.mark, channelOf(term.channel)).map(receiver));
      case 'arrow': {
        const { filter } = term;
        if (filter && 'memory' in filter)
          throw new SourceError(
            term,
            `The filter ${quote(printFilter(filter))} has a memory, which these rules and laws do not cover.`,
            'Take it out, or try the net in the playground.',
          );
        if (term.targets.length > mostTargets)
          throw new SourceError(term, `This distributor has more than the limit of ${mostTargets} targets.`);
        const [source, targets] = [channelOf(term.source), term.targets.map(channelOf)];
        const forth = receiver({ source, targets, filter });
        return term.arrow.kind === '<->' ? beside(forth, receiver({ source: targets[0], targets: [source] })) : forth;
      }
    }
  }

  return translate(root, new Map());
}
