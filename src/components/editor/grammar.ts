import type { ShikiConfig } from 'astro';
import { markSigns } from '../../engine/language/constructs.ts';

const rest = String.raw`[\p{L}\p{N}_']*`;
const word = (words: string): string => String.raw`(?<![\p{L}\p{N}_'])(?:${words})(?![\p{L}\p{N}_'])`;

/** The TextMate grammar of the language, for code blocks marked `net`. */
export const netGrammar = {
  name: 'net',
  scopeName: 'source.net',
  repository: {},
  patterns: [
    { name: 'comment.line.net', match: '(?:#|//).*$' },
    { name: 'string.other.filter.net', match: String.raw`(?<!_)\{[^}]*\}` },
    { name: 'keyword.control.net', match: word(String.raw`up\s+to\s+loss|check|channel|semantics|a?sync|new|for|in`) },
    { name: 'keyword.control.net', match: '[ν∏]' },
    { name: 'entity.name.function.process.net', match: String.raw`\p{Lu}(?:_\*|${rest})` },
    { name: 'meta.channel.net', match: String.raw`\p{L}${rest}(?:(?<=_)\{[^}]*\})?` },
    { name: 'constant.language.operator.net', match: `<->|->|=>|~~?|[↔→⇒≈∼¤${markSigns.join('')}∗0]` },
    { name: 'punctuation.separator.net', match: ':?=|[|‖∥,.←]' },
  ],
} satisfies NonNullable<ShikiConfig['langs']>[number];
