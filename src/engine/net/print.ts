import { marks, printFilter } from '../language/constructs.ts';
import type { Claim } from './claim.ts';
import { localsOf, markOf, marksByChannel, type Distributor, type Net } from './net.ts';

/** In its shortest form: `?a`, `+a`, `a -> b` or `a => [b, c]`. */
export function printDistributor(distributor: Distributor): string {
  const { source, targets, filter } = distributor;
  const mark = markOf(distributor);
  if (mark) return mark + source;
  return `${source} ${printFilter(filter)}${targets.length === 1 ? `-> ${targets[0]}` : `=> [${targets.join(', ')}]`}`;
}

/** The processes that stand side by side inside the net's restriction. A loser and a duplicator make one `*a`. */
export function printParts({ channels, distributors }: Net): string[] {
  const marked = marksByChannel(distributors);
  const touched = new Set<string>();
  const parts: string[] = [];
  for (const distributor of distributors) {
    const { source, targets } = distributor;
    touched.add(source);
    for (const target of targets) touched.add(target);
    const mark = markOf(distributor) && marked.get(source);
    if (!mark) parts.push(printDistributor(distributor));
    else if (marks[mark].copies[0] === targets.length) parts.push(mark + source);
  }
  const isolated = channels.filter(({ name, local }) => !local && !touched.has(name)).map(({ name }) => name);
  if (isolated.length > 0) parts.push(`channel ${isolated.join(', ')}`);
  return parts;
}

/** On one line. `readNet` gives the net back, with the same names. */
export function printNet(net: Net): string {
  const parts = printParts(net);
  const body = parts.join(' | ') || '0';
  const locals = localsOf(net);
  if (locals.length === 0) return body;
  return `new ${locals.join(', ')}. ${parts.length > 1 ? `(${body})` : body}`;
}

/** `readClaims` gives the claim back, with the same names. The semantics is stated only if it is `async`. */
export function printClaim({ left, right, relation, semantics, lossy }: Claim): string {
  const heading = semantics === 'async' ? 'semantics async\n' : '';
  const loss = lossy.length > 0 ? ` up to loss in ${lossy.join(', ')}` : '';
  return `${heading}check ${printNet(left)} ${relation === 'weak' ? '~~' : '~'} ${printNet(right)}${loss}`;
}
