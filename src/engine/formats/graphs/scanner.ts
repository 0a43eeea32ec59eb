import { FileError, quoteName } from '../refusal.ts';
import { lineAt } from './listing.ts';

export const sticky = (source: string): RegExp => new RegExp(source, 'yu');

/** Reads a text from left to right by sticky patterns, so that nothing in it can be passed over. */
export class Scanner {
  at = 0;
  readonly #text: string;
  /** What the text is, as the subject of a refusal. */
  readonly #subject: string;
  /** A part of the text as its author wrote it. */
  readonly #written: (part: string) => string;

  constructor(text: string, subject: string, written = (part: string) => part) {
    [this.#text, this.#subject, this.#written] = [text, subject, written];
  }

  get isDone(): boolean {
    return this.at === this.#text.length;
  }

  take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.#text);
    if (match) this.at = pattern.lastIndex;
    return match;
  };

  need(pattern: RegExp, expected: string): RegExpExecArray {
    const match = this.take(pattern);
    if (match) return match;
    const rest = this.#written(this.take(/.*/y)![0].trim());
    const found = rest ? `not ${quoteName(rest)}` : `but ${this.isDone ? 'it ends too early' : 'the line ends'}`;
    throw this.refusal(`${this.#subject} needs ${expected} here, ${found}.`);
  }

  refusal(message: string): FileError {
    return new FileError(message, lineAt(this.#text, this.at));
  }
}
