import { arbitraryProcess } from '../../arbitraries.ts';

/** The text of a process. The calculus refuses memories, so a negated filter stands in for each. */
export const arbitraryTerm = (uses: string[]) =>
  arbitraryProcess(uses).map((text) => text.replace(/\{once \w+\}/g, '{not p}'));
