// What typed statements mean. No node is made of words that may be left over from a title or a sentence.
import { FileError, quoteName, quoteNames } from '../../refusal.ts';
import { readLink } from '../fields.ts';
import { lineAt, lineBreaksOf, Listing, type LinkDirection } from '../listing.ts';
import { isNumeral, isShort } from './cells.ts';
import { statementsOf, withPlainMarks, type Statement } from './grammar.ts';

const quotedOrComment =
  /"((?:[^"\\\n]|\\.){0,2000})"|(?<![\p{L}\p{N}'])'([^'\n]{0,200})'|“([^”\n]{0,200})”|‘([^’\n]{0,200})’|(?:(?<![\p{L}\p{N}])#|(?<!\S)(?:%|\/\/)).*|\/\*[^*]*\*\//gu;

const pronouns = /^(?:(?:every|no|any|some)(?:one|body)|all|both|others|none|which|who|that|it|itself|they|them)$/i;

function directionOf(mark: string): LinkDirection {
  if (/^:?$|connect|linked|talks/.test(mark)) return 'unsaid';
  return mark === '<-' ? 'back' : /^(?:<->|--?)$/.test(mark) ? 'both' : 'forward';
}

export function readTyped(pasted: string): Listing {
  // A quoted name stands aside, so that nothing alters it.
  const quoted: string[] = [];
  const text = withPlainMarks(
    pasted.replace(quotedOrComment, (found, double?: string, ...others: (string | undefined)[]) => {
      const name = double?.replace(/\\(["\\])/g, '$1') ?? others.slice(0, 3).find((other) => other !== undefined);
      return name === undefined ? lineBreaksOf(found) : `"${quoted.push(name.trim()) - 1}"`;
    }),
  );
  const unquoted = (words: string) => words.replace(/"(\d+)"| +/g, (_, index) => (index ? quoted[index] : ' '));
  const refusal = ({ at }: Statement, message: string) => new FileError(message, lineAt(text, at));
  const statements = statementsOf(text, unquoted);
  const hasArrows = statements.some(({ mark }) => mark && mark !== ':');
  const listing = new Listing(hasArrows || !text.includes(':') ? 'edge list' : 'adjacency list');
  const senders = new Set(
    statements.filter(({ at }, index) => statements[index - 1]?.at !== at).map(({ from }) => from),
  );
  const receivers = new Set(statements.flatMap(({ to }) => to));
  const isName = (words: string) => senders.has(words) || receivers.has(words);
  const isPlain = (word: string) => isShort(word) || /^"\d+"$/.test(word);
  const hasSpacedSender = [...senders].some((from) => from.includes(' '));
  const uses = new Map<string, number>();
  for (const word of statements.flatMap(({ from, to }) => [from, ...to].join(' ').split(' ')))
    uses.set(word, (uses.get(word) ?? 0) + 1);
  const [joined, parted] = [new Set<string>(), new Set<string>()];

  /** Words in a row are a list if each is a name, and one name if nothing suggests that some are left over. */
  function namesIn(run: string, statement: Statement, isTarget: boolean): string[] {
    const { mark, to } = statement;
    const words = run.split(/ +/);
    if (words.length === 1 || (senders.has(run) && receivers.has(run))) return [run];
    const isProper = /^\p{Lu}.* [\p{Lu}\d]\S*$/u.test(run) && !words.every(isShort);
    const isList = words.every(isName) || (words.every(isPlain) && new Set(words.map(isNumeral)).size === 1);
    if (isTarget && (isList || (mark === ':' && to.length === 1 && !isProper))) return words;
    const isSentence = (mark ? mark === 'to' : to.length === 0) || !hasSpacedSender || isShort(words[0]);
    if (
      run.includes('"') ||
      words.some((word) => isName(word) && (!isProper || isShort(word))) ||
      (isSentence && !isProper)
    )
      throw refusal(
        statement,
        `${quoteName(unquoted(run))} could be one name, or a name and other words. Put a name with spaces in quotes.`,
      );
    joined.add(run);
    return [run];
  }

  for (const statement of statements) {
    const { mark, label = '' } = statement;
    const [from] = namesIn(statement.from, statement, false);
    const isEmpty = mark === ':' && /^(?:none|null|nil)$/i.test(statement.to.join()) && !senders.has(statement.to[0]);
    const to = isEmpty ? [] : statement.to.flatMap((run) => namesIn(run, statement, true));
    if ([from, ...to].some((name) => !unquoted(name))) throw refusal(statement, 'A name between quotes is empty.');
    if (!mark && label && isNumeral(from) && !isNumeral(to[0]) && !senders.has(to[0]))
      throw refusal(statement, `${quoteName(unquoted(to[0]))} could be a node, or a label between two nodes.`);
    const pronoun = [from, ...to].find((name) => pronouns.test(name));
    if (pronoun) listing.notes.add(`${quoteName(pronoun)} was read as the name of one node.`);
    if (pronoun && mark.endsWith('to'))
      throw refusal(statement, `${quoteName(pronoun)} is no name of a node. Name each node.`);
    // Such as `Title: ring`.
    if (
      /^:?$/.test(mark) &&
      to.length > 0 &&
      !isPlain(from) &&
      statements.length > 1 &&
      [from, ...to].every((name) => uses.get(name) === 1)
    ) {
      if (hasArrows)
        throw refusal(statement, 'This line has no arrow, unlike others. If it is a title, put `#` before it.');
      if (mark) parted.add(from);
    }
    for (const name of to.slice(1))
      if (uses.get(name) === 1 && (!isPlain(name) || (hasArrows && to.length > statement.to.length))) parted.add(name);
    if (to.slice(1).some((name) => isNumeral(name) && !senders.has(name)))
      listing.notes.add('Each number after a neighbour was read as a node. Write a weight as in `a -> b (5)`.');
    if (mark === ':' && /^(?:to|target|dst)$/i.test(from) && !receivers.has(from))
      throw refusal(statement, `${quoteName(from)} could be a node, or the end of a link. Write links as \`a -> b\`.`);
    const weight = label.replace(/^\s*weight\s*=/, '').trim();
    const fields = isNumeral(weight) ? [['weight', weight] as const] : [];
    listing.node(unquoted(from));
    for (const name of to) readLink(listing, unquoted(from), unquoted(name), directionOf(mark), fields);
    if (label) listing.passOver(fields.length > 0 ? 'weights' : unquoted(label));
    if (/^--?$/.test(mark)) listing.notes.add('A dash was read as a link each way.');
  }
  if (joined.size > 0) listing.notes.add(`Words in a row were read as one name: ${quoteNames(joined)}.`);
  if (parted.size > 0)
    listing.notes.add(
      `Named only once, and read as a node each: ${quoteNames([...parted].map(unquoted))}. Put a name with spaces in quotes.`,
    );
  return listing;
}
