import { parse } from '../../engine/language/parser.ts';

export const targetsOf = (n: number): string[] => Array.from({ length: n }, (_, i) => `b${i + 1}`);

/** The member of a family that has n targets. */
export const withTargets = (text: string, n: number): string => text.replaceAll('b1..bn', targetsOf(n).join(', '));

const processesIn = (text: string): string[] => text.replace(/#.*/g, '').match(/\b[A-Z](?:_\*|\w*)/g) ?? [];

function definitionsIn(text: string): Map<string, string> {
  const definitions = parse(text).statements.filter((statement) => statement.kind === 'definition');
  return new Map(definitions.map(({ name, start, end }) => [name.text, text.slice(start, end)]));
}

/** The source, after those definitions of the library that it needs and does not make itself. */
export function withDefinitions(source: string, library: string): string {
  const offered = definitionsIn(library);
  for (const own of definitionsIn(withTargets(source, 1)).keys()) offered.delete(own);
  const needed = new Set(processesIn(source));
  for (const name of needed) for (const next of processesIn(offered.get(name) ?? '')) needed.add(next);
  const definitions = [...offered].filter(([name]) => needed.has(name)).map(([, text]) => text);
  return [definitions.join('\n'), source.trim()].filter(Boolean).join('\n\n');
}

/** Replaces every occurrence of each piece. Throws if one is not there, so that no variant is silently the original. */
export function withReplacements(source: string, replacements: Record<string, string>): string {
  return Object.entries(replacements).reduce((text, [piece, replacement]) => {
    if (!text.includes(piece)) throw new Error(`"${piece}" does not occur in:\n${text}`);
    return text.replaceAll(piece, () => replacement);
  }, source);
}
