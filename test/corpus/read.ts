import { readFileSync } from 'node:fs';
import { readClaims } from '../../src/engine/net/read.ts';

/** The claims of one file in this folder. `expected` is null where the file has no label. See docs/performance.md. */
export const readCorpus = (name: string) =>
  readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map(({ id, semantics, claim, expected }) => ({
      id,
      expected,
      claim: readClaims(`semantics ${semantics}\ncheck ${claim}`).claims[0],
    }));
