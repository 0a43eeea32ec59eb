// The grammar of links as a person types them, which docs/graph-files.md states. All of a line must fit it.
import { Scanner, sticky } from '../scanner.ts';

/** `from` and each of `to` are words in a row. Only the whole text tells whether they are one name or several. */
export interface Statement {
  readonly from: string;
  readonly to: readonly string[];
  /** An arrow, a verb, `:`, or nothing for a pair and for a name alone. */
  readonly mark: string;
  /** Where it begins. The links of a chain share this. */
  readonly at: number;
  label?: string;
}

/** Leaves one spelling of each arrow, and no bullets or brackets around the whole list. Lines keep their numbers. */
export function withPlainMarks(text: string): string {
  // On its own, `a-b` is a link and no name.
  if (text.split(/[,;\n]/).every((part) => /^\s*(?:\w+-\w+\s*)?$/.test(part))) return text.replaceAll('-', '--');
  return text
    .replace(/[\uff01-\uff5e\p{Zs}]/gu, (wide) => wide.normalize('NFKC'))
    .replace(/ {2,}/g, ' ')
    .replace(/<[-=]*>|[↔⟷⇄⇆⇔⟺]\ufe0f?/g, '<->')
    .replace(/(?<![<=–—-])(?:=+|\|-|[–—-]+ ?)?>|[→⇒⟶➔➜➝➞➡⟹↦]\ufe0f?/g, '->')
    .replace(/<(?!->)[-=–—]*|[←⟵⇐]/g, '<-')
    .replace(/-{2,}|[–—]+/g, '--')
    .replace(/^[ \t]*(?:[-*•]|\d+[.)])[ \t]+(?![-<:])/gm, '')
    .replace(/(?<=^|[,;[] ?)[([]([^()[\]\n]{1,200}(?:->|<-)[^()[\]\n]{1,200})[)\]]/gm, '$1')
    .replace(/(?<!\S)\[([\w ]+)\](?= *[-<])/g, '$1')
    .replace(/ (?<=\S-[->][^\s,;]+ )(?=[^\s,;]+-[->]\S)| (?<=\b\d+-\d+ )(?=\d+-\d)| (?<=[->] (\w+) )(?=\1 <?-)/g, ';')
    .replace(/^(\s*)\w+ ?:?= ?(?=[[{(])/, '$1')
    .replace(/^(\s*)[[{](?![^()[\]{}]*[\]}][^]*\S)([^]*)[\]}];?\s*$|^(\s*)\((?=\s*\()([^]*)\)\s*$/, '$1$2$3$4');
}

const verb = '(?:(?:sends|forwards|points|goes|links|is connected|is linked|connects|talks) )?to';
const weight = String.raw`[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?`;
const twoCapitalised = String.raw`\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+`;

/** A hyphen joins the parts of a name such as `node-1`, but not two numbers. A quoted name is `"` and a number and `"`. */
function patternsFor(joiner: string) {
  const name = String.raw`[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_']|(?:${joiner})(?=[\p{L}\p{N}]))*`;
  const word = String.raw`(?:"\d+"|\d+(?![\p{L}\p{N}_]|[.:]\w)|(?:(?:Ste?|Mt|Ft)\. )?${name})`;
  const words = String.raw`${word}(?: +(?!(?:${verb}|and|or|via|not|never|also|only) |\d+\.\d+(?![.\w]))${word})*`;
  const pairs = [
    String.raw`[([{]\s*(${words})\s*,\s*(${words})\s*(?:,\s*(${weight})\s*)?[)\]}]`,
    String.raw`[([{](${word}) +(${word})[)\]}]`,
    String.raw`(?!(?<!, ?)${twoCapitalised},[^,\n]*(?:\n|$))(${word})[ \t]+(?!to )(${word})(?:[ \t]+(${weight}))?(?= *(?:[,;\n]|\.?$))`,
    String.raw`(${words}) *[,\t] *(${words})(?:[,\t] *(${weight}))?(?= *(?:[;\n]|$))`,
  ];
  return {
    pair: sticky(pairs.join('|')),
    words: sticky(String.raw`(?:[Ff]rom (?=${words} to ))?(${words})`),
    /** In `a --5--> b`, the first dash is no link. */
    mark: sticky(String.raw`[ \t]*(<?->|<-|--?(?![^\s,;]*>))[ \t]*| +(${verb}) +`),
    /** After a comma, words that have a mark after them begin the next statement. */
    more: sticky(String.raw`(?:[ \t]*,[ \t]*(?:and )?| and |\t+)(?!back\b)(?=(${words}))\1(?![ \t]*[-<:]| +${verb} )`),
    group: sticky(String.raw`[[{(]\s*(${words}(?:\s*,\s*${words})*)?[\s,]*[\]})]`),
    label:
      /[ \t]*(?::[ \t]*([^\n;<>:]+?)(?=[;\n]|$|,[^,;\n]*[<>])|\(([^()\n<>]*)\)|\[([^[\]\n<>]*)\]|[ \t](\d+\.\d+))/y,
    end: /[ \t]*(?:[;\n]|,(?! ?back\b)(?: and )?|\.(?!\S)|$|and (?!back\b)|(?<=\)[ \t]*)(?=\())/y,
  };
}

export function statementsOf(text: string, unquoted: (text: string) => string): Statement[] {
  // `a -> b:5` has a weight, but where a sender has a colon too, it is `host:port`.
  const hasPorts = /\w:[\w/:][^\s,;]{0,200}(?:[ \t]*(?:<-|->|-- |- |to )|: )/.test(text);
  const patterns = patternsFor(hasPorts ? '[-.@/#]|::?|://' : '[-.@/#]');
  const scanner = new Scanner(text, 'A list of links', unquoted);
  const { take } = scanner;
  const statements: Statement[] = [];
  function targets(): string[] {
    const group = take(patterns.group);
    if (group) return group[1]?.split(/\s*,\s*/) ?? [];
    const names = [scanner.need(patterns.words, 'a node')[1]];
    for (let more; (more = take(patterns.more));) names.push(more[1]);
    return names;
  }
  while (take(/[\s;,]*/y) && !scanner.isDone) {
    const { at } = scanner;
    const [first, second, label] = (take(patterns.pair) ?? scanner.need(patterns.words, 'a node'))
      .slice(1)
      .filter(Boolean);
    if (second) statements.push({ from: first, to: [second], mark: '', at, label });
    else if (take(/[ \t]*:[ \t]*/y)) {
      const isEmpty = take(/(?:--?|∅|\(none\)|set\(\))?[ \t]*(?=[\n;,]|$)/y);
      statements.push({ from: first, to: isEmpty ? [] : targets(), mark: ':', at });
    } else if (take(/(?=[ \t]*(?:[;\n]|$))/y)) statements.push({ from: first, to: [], mark: '', at });
    else {
      let [to, mark]: [string[], RegExpExecArray | null] = [[first], scanner.need(patterns.mark, 'an arrow')];
      for (; mark; mark = to.length === 1 ? take(patterns.mark) : null)
        statements.push({ from: to[0], to: (to = targets()), mark: mark[1] ?? mark[2], at });
      statements.at(-1)!.label = take(patterns.label)?.slice(1).join('');
    }
    scanner.need(patterns.end, 'the end of the line');
  }
  return statements;
}
