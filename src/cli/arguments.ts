import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { defaultBudget } from '../engine/check.ts';
import { withCommas } from '../engine/language/limits.ts';
import { closest } from '../engine/language/spelling.ts';
import { BadInput, printable } from './io.ts';

export const usage = `Decides whether two communication nets are bisimilar, and certifies the verdict.

Usage:
  commnet check FILE… [--json] [--certificate OUT] [--budget N]
  commnet topology FILE… [--two-way] [--json] [--certificate OUT] [--budget N]
  commnet verify CERTIFICATE… [--json]
  commnet coq CERTIFICATE

check reads claims such as \`check a -> b | ?b ~~ ?b | a => [b]\`.
topology reads a graph, and compares flooding it with direct broadcast. It reads DOT, Mermaid, GML, GraphML, JSON,
CSV, TSV, edge lists, adjacency lists and matrices.
coq prints a certificate's verdict as a theorem, which Coq checks with the proofs in
${fileURLToPath(new URL('../../proofs', import.meta.url))}
The file - is standard input.

Options:
  --json             print one line of JSON for each claim, graph or certificate
  --two-way          read a link as two-way where the file does not give its direction
  --certificate OUT  write the certificate of each decided claim to OUT, one on each line
  --budget N         give up on a claim after N operations (default ${withCommas(defaultBudget)})
  -h, --help         print this help
  -v, --version      print the version

Exit status:
  check, topology  0 all equivalent, 1 some different, 3 some unknown and none different, 2 bad input
  verify           0 every certificate holds, whichever verdict it proves, 1 some do not, 2 no file to read
  coq              0 printed, 1 the certificate is rejected or not covered, 2 bad input`;

export interface Options {
  readonly json: boolean;
  readonly certificate?: string;
  readonly budget: number;
  readonly twoWay: boolean;
}

const commands = ['check', 'topology', 'verify', 'coq'] as const;

export type Command =
  { name: 'help' } | { name: 'version' } | { name: (typeof commands)[number]; files: string[]; options: Options };

const options = {
  json: { type: 'boolean' },
  certificate: { type: 'string' },
  budget: { type: 'string' },
  'two-way': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const misuse = (message: string) => new BadInput(`${message} See \`commnet --help\`.`);

function unknown(what: string, typed: string, known: readonly string[]): BadInput {
  const meant = closest(typed, known);
  return misuse(`There is no ${what} \`${typed}\`.${meant ? ` Did you mean \`${meant}\`?` : ''}`);
}

function budgetOf(typed: string | undefined): number {
  if (typed === undefined) return defaultBudget;
  const budget = Number(typed.replace(/[,_](?=\d{3}\b|\d{3}_)/g, ''));
  if (Number.isSafeInteger(budget) && budget > 0) return budget;
  throw misuse(`The budget must be a positive whole number, such as 50000000 or 5e7, not \`${typed}\`.`);
}

function parseOptions(args: string[]) {
  const known = Object.keys(options).map((name) => `--${name}`);
  // A lenient pass first, since the messages of the strict one do not say what was meant.
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    if (!known.includes(`--${token.name}`)) throw unknown('option', token.rawName, known);
    const takesValue = options[token.name as keyof typeof options].type === 'string';
    const hasValue = Boolean(token.value) && (token.inlineValue || !/^-./.test(token.value ?? ''));
    if (takesValue ? !hasValue : token.inlineValue)
      throw misuse(`\`${token.rawName}\` ${takesValue ? 'needs a' : 'takes no'} value.`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseOptions(args);
  const [name, ...files] = positionals;
  if (values.help || name === 'help') return { name: 'help' };
  if (values.version) return { name: 'version' };
  if (name === undefined)
    throw misuse('Say what to do: `commnet check FILE`, `commnet topology FILE` or `commnet verify CERTIFICATE`.');
  if (/[./]/.test(name)) throw misuse(`Say what to do with the file: \`commnet check ${printable(name)}\`.`);
  const command = commands.find((known) => known === name);
  if (!command) throw unknown('command', name, commands);
  if (files.length === 0) throw misuse(`\`${name}\` needs a file, or \`-\` for standard input.`);
  if (files.filter((file) => file === '-').length > 1) throw misuse('Standard input can be read only once.');
  if (name === 'verify' && (values.certificate ?? values.budget))
    throw misuse('`verify` takes no option but `--json`.');
  if (name === 'coq' && (files.length > 1 || Object.keys(values).length > 0))
    throw misuse('`coq` takes one certificate, and no option.');
  const { json = false, certificate, 'two-way': twoWay = false } = values;
  if (twoWay && name !== 'topology') throw misuse('Only `topology` takes `--two-way`.');
  return {
    name: command,
    files,
    options: { json, certificate, twoWay, budget: budgetOf(values.budget) },
  };
}
