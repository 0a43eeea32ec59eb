// For the build only: this imports the whole engine.
import { check, type Result } from '../../engine/check.ts';
import { reasonOf } from '../../engine/explanation/reason.ts';
import { describeDiagnostic } from '../../engine/language/diagnostic.ts';
import type { Sides } from '../../engine/net/claim.ts';
import type { Layout } from '../../engine/net/layout.ts';
import { arrange } from '../../engine/layout/arrange.ts';
import {
  arranged,
  draftOf,
  isValid,
  namesOf,
  opened,
  read,
  spokenNames,
} from '../../components/figure/state/snapshot.ts';

export interface Expectation {
  readonly source: string;
  readonly layouts?: Sides<Layout>;
  readonly expect: Result['verdict'];
}

/** The props of a figure, with complete layouts and the engine's verdict. Throws if that is not the expected one. */
export function prepare({ source, layouts, expect }: Expectation) {
  const snapshot = read(opened(draftOf(source, layouts)));
  if (!isValid(snapshot))
    throw new Error([...snapshot.reading!.diagnostics.map(describeDiagnostic), 'in:', source].join('\n'));
  const { verdict } = check(snapshot.drawn.claim);
  if (verdict !== expect) throw new Error(`Expected the verdict "${expect}", but it is "${verdict}" for:\n${source}`);
  return { source, layouts: arranged(snapshot, arrange).drawn.layouts, verdict };
}

/** Why the nets of a figure differ. Nothing, if they do not. */
export function prepareReason({ source, names }: { source: string; names?: readonly string[] }) {
  const { drawn } = read(opened(draftOf(source)));
  const result = check(drawn.claim);
  if (result.verdict !== 'different') return undefined;
  return reasonOf(drawn.claim, result.certificate, spokenNames(namesOf(drawn, names)));
}
