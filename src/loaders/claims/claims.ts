// Reads src/content/claims/ from the project's root. For the build, tests and benchmarks; islands get the result as props.
import { readdirSync, readFileSync } from 'node:fs';
import { z } from 'astro/zod';
import { parse as parseYaml } from 'yaml';
import { describeDiagnostic } from '../../engine/language/diagnostic.ts';
import type { Claim, Side, Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import { readClaims } from '../../engine/net/read.ts';
import { layoutOf } from './layout.ts';
import { entrySchema, kinds, layoutSchema, type ClaimEntry, type WrittenLayout } from './schema.ts';
import { withDefinitions, withReplacements, withTargets } from './source.ts';

const folder = 'src/content/claims';

const read = (file: string): string => readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r\n', '\n');

const networks = read('networks.net');
const networkLayouts = new Map(
  Object.entries(z.record(z.string(), layoutSchema).parse(parseYaml(read('layouts.yaml')))),
);

export interface StatementVariant extends Omit<ClaimEntry['variants'][number], 'replace'> {
  readonly source: string;
}

/** An entry, with its sources complete and its layouts resolved. */
export interface Statement extends Omit<ClaimEntry, 'layouts' | 'variants'> {
  readonly id: string;
  readonly claim: Claim;
  readonly layouts: Sides<Layout>;
  readonly variants: readonly StatementVariant[];
}

export const writtenPageOf = (id: string): string => read(`${id}.mdx`);

function entryOf(id: string): ClaimEntry {
  const entry = entrySchema.safeParse(parseYaml(writtenPageOf(id).split(/^---$/m)[1]));
  if (entry.error) throw new Error(`${folder}/${id}.mdx:\n${z.prettifyError(entry.error)}`);
  return entry.data;
}

function writtenLayout(layout: string | WrittenLayout = {}): WrittenLayout {
  const written = typeof layout === 'string' ? networkLayouts.get(layout) : layout;
  if (!written) throw new Error(`${folder}/layouts.yaml has no layout named ${layout}.`);
  return written;
}

/** The statement with this ID. `n` picks a member of a family. */
export function getStatement(id: string, n?: number): Statement {
  const entry = entryOf(id);
  const size = n ?? entry.family?.n ?? 0;
  const template = withDefinitions(entry.source, networks);
  const source = withTargets(template, size);
  const { claims, diagnostics } = readClaims(source);
  if (claims.length !== 1)
    throw new Error(
      [`The source of ${id} must hold one claim.`, ...diagnostics.map((d) => describeDiagnostic(d))].join('\n'),
    );
  const [claim] = claims;
  const layoutOn = (side: Side) => layoutOf(writtenLayout(entry.layouts[side]), claim[side], size);
  const failsHere = entry.family && size < entry.family.least;
  return {
    ...entry,
    id,
    source,
    claim,
    expect: failsHere ? 'different' : entry.expect,
    layouts: { left: layoutOn('left'), right: layoutOn('right') },
    variants: entry.variants.map(({ replace, ...variant }) => ({
      ...variant,
      source: withTargets(withReplacements(template, replace), size),
    })),
  };
}

/** The numbers of targets that a family's figure offers. */
export const membersOf = ({ family }: Statement): number[] => (family ? [0, 1, 2, 3, 4, 5, 6] : []);

let statements: Statement[] | undefined;

/** Every statement, by kind and then by order. */
export const getStatements = (): readonly Statement[] =>
  (statements ??= readdirSync(folder)
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => getStatement(file.replace(/\.mdx$/, '')))
    .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || a.order - b.order));
