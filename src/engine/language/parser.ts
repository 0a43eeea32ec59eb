// statement = Name '=' process
//           | 'check' process ('~~' | '~') process ('up' 'to' 'loss' 'in' name (',' name)*)?
//           | 'semantics' ('sync' | 'async')
import { SourceError, type Problem } from './diagnostic.ts';
import { TokenCursor } from './lexer.ts';
import { limits } from './limits.ts';
import { unexpected } from './mends.ts';
import { parseChannels, parseProcess } from './process-parser.ts';
import type { Name, SourceStatement } from './term.ts';

function upToLoss(tokens: TokenCursor): Name[] {
  if (!tokens.acceptWord('up')) return [];
  for (const word of ['to', 'loss', 'in']) if (!tokens.acceptWord(word)) throw unexpected(tokens, 'up to loss');
  const names = parseChannels(tokens);
  if (!tokens.atStatement()) throw unexpected(tokens, 'end of loss');
  return names;
}

function statement(tokens: TokenCursor): SourceStatement {
  const { start } = tokens.current;
  if (tokens.atDefinition()) {
    const name = tokens.take();
    tokens.take();
    const body = parseProcess(tokens);
    if (!tokens.atStatement()) throw unexpected(tokens, 'end of definition');
    return { kind: 'definition', name, body, start, end: body.end };
  }
  if (tokens.acceptWord('semantics')) {
    const semantics = tokens.acceptWord('sync') ? 'sync' : tokens.acceptWord('async') && 'async';
    if (!semantics) throw unexpected(tokens, 'semantics');
    return { kind: 'semantics', semantics, start, end: tokens.previous.end };
  }
  if (!tokens.acceptWord('check')) throw unexpected(tokens, 'statement');
  const left = parseProcess(tokens);
  const sign = tokens.accept('~~') ?? tokens.accept('~');
  if (!sign) throw unexpected(tokens, 'relation');
  const relation = { kind: sign.kind === '~~' ? 'weak' : 'strong', start: sign.start, end: sign.end } as const;
  const right = parseProcess(tokens);
  const lossy = upToLoss(tokens);
  if (!tokens.atStatement()) throw unexpected(tokens, 'end of claim');
  return { kind: 'check', left, relation, right, lossy, start, end: tokens.previous.end };
}

/** The statements that are well formed, and an error for each of the others. */
export function parse(text: string): { statements: SourceStatement[]; errors: Problem[] } {
  const tokens = new TokenCursor(text);
  const statements: SourceStatement[] = [];
  const errors: Problem[] = [];
  while (!tokens.at('end') && errors.length < limits.diagnostics) {
    try {
      statements.push(statement(tokens));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      errors.push(error.problem);
      // A keyword in the middle of a line is more likely part of the mistake than the start of a statement.
      const startsLine = () => /[\n\r]/.test(text.slice(tokens.previous.end, tokens.current.start));
      while (!tokens.at('end') && !(tokens.atStatement() && startsLine())) tokens.take();
    }
  }
  return { statements, errors };
}
