import type { Action } from '../net/firing.ts';

/** A reader's name stands only in strings. In a comment or an identifier, Coq might read it as something else. */
export const text = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const channel = (name: string): string => `#${text(name)}`;

export const list = (items: readonly (string | number | bigint)[]): string => `[${items.join('; ')}]`;

export const tuple = (...items: (string | number)[]): string => `(${items.join(', ')})`;

/** An item on each line. */
export const tallList = (items: readonly string[]): string => `[\n${indented(items.join(';\n'))}]`;

export const indented = (lines: string): string => lines.replace(/^/gm, '  ');

/** Joins items with a sign, and starts a new line wherever one is full. */
export function filled(items: readonly string[], sign: string): string {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length > 0 && lines[lines.length - 1].length + item.length < 90)
      lines[lines.length - 1] += `${sign} ${item}`;
    else lines.push(item);
  }
  return lines.join(`${sign}\n`);
}

/** The labels of `Systems.v`. A formula may name an action that no net has, and any text may stand for it. */
export function label(action: Action, isWeak: boolean, known: ReadonlyMap<Action, number>): string {
  if (action === 'tau') return isWeak ? 'hidden' : 'internal';
  return `${action.endsWith('?') ? 'takes' : 'gives'} ${channel(known.has(action) ? action.slice(0, -1) : '')}`;
}
