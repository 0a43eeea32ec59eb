import { FreshNames } from '../language/name.ts';
import type { Side } from '../net/claim.ts';
import { isLoser, localsOf, type Net } from '../net/net.ts';
import { printParts } from '../net/print.ts';
import { readForEditing } from './edit-claim.ts';
import { countUses } from './instance.ts';
import { applyPatches, insertion, keptComments, lineBreakOf, replacement, slice } from './text.ts';

const lineLength = 72;

/** The net in lines that fit an editor. */
function printWrapped(net: Net, lineBreak: string): string {
  const lines: string[] = [];
  for (const part of printParts(net)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + part.length < lineLength) lines[last] += ` | ${part}`;
    else lines.push(part);
  }
  const body = lines.join(`${lineBreak}  | `) || '0';
  const locals = localsOf(net).join(', ');
  return locals ? `new ${locals}. (${lines.length > 1 ? `${lineBreak}    ` : ''}${body})` : body;
}

/**
 * The text with another net on one side of a claim. The net gets a definition, named like `name`. If the old side was
 * a definition that nothing else uses, the new one takes its place. Other definitions stay, and so does `up to loss`.
 * Throws an `EditError` on bad text.
 */
export function replaceSide(text: string, index: number, side: Side, net: Net, name: string): string {
  const reading = readForEditing(text, index);
  const { claims, checks, definitions, statements } = reading;
  const check = checks[index];
  const lossy = new Set(claims[index].lossy);
  for (const local of localsOf(net)) lossy.delete(local);
  const own = net.distributors.filter((d) => !isLoser(d) || !lossy.has(d.source));
  const term = check[side];
  const unused = term.kind === 'use' && countUses(reading).get(term.name.text) === 1 ? term.name.text : undefined;
  const old = statements.find((s) => s.kind === 'definition' && s.name.text === unused);
  const fresh = new FreshNames([...definitions.keys()].filter((taken) => taken !== unused)).take(name);
  const lineBreak = lineBreakOf(text);
  const before = statements[statements.indexOf(check) - 1];
  const definition = `${fresh} = ${printWrapped({ ...net, distributors: own }, lineBreak)}`;
  return applyPatches(text, [
    old
      ? replacement(old, keptComments(slice(text, old)) + definition)
      : insertion(before?.kind === 'semantics' ? before.start : check.start, definition + lineBreak + lineBreak),
    replacement(check[side], keptComments(slice(text, check[side])) + fresh),
  ]);
}
