import { check, type Verdict } from '../../engine/check.ts';
import type { Statement } from './claims.ts';

/** The kernel's verdict on a statement, with its certificate. Throws if that is not the expected one. */
export function certifyStatement({ id, claim, expect }: Statement): Verdict {
  const result = check(claim);
  if (result.verdict !== expect) throw new Error(`${id} should be "${expect}", but it is "${result.verdict}".`);
  return result;
}

/** The name of the file, without `.json`, for a statement or for another member of its family. */
export const certificateName = ({ family }: Statement, n = family?.n): string =>
  n === family?.n ? 'certificate' : `certificate-${n}`;
