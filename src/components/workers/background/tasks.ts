// What may take too long for the page's own thread. A task loads its code when it is first asked for. What it takes and
// gives must survive `structuredClone`.
import type { Certificate } from '../../../engine/kernel/certificate.ts';
import type { Claim } from '../../../engine/net/claim.ts';

const lazily =
  <Name extends string, Module extends Record<Name, (...input: never[]) => unknown>>(
    load: () => Promise<Module>,
    name: Name,
  ) =>
  async (...input: Parameters<Module[Name]>) =>
    (await load())[name](...input) as Awaited<ReturnType<Module[Name]>>;

const defending = () => import('../../../engine/game/defending.ts');

export const tasks = {
  reason: lazily(() => import('../../../engine/explanation/reason.ts'), 'reasonOf'),
  revise: lazily(() => import('../../../engine/editing/revise.ts'), 'revise'),
  /** As JSON, which the page reads several times as fast as it would a clone. */
  read: async (source: string) =>
    JSON.stringify((await import('../../../engine/editing/unfinished.ts')).readDraft(source)),
  arrange: lazily(() => import('../../../engine/layout/arrange.ts'), 'arrange'),
  placeGraph: lazily(() => import('../../../engine/layout/stress.ts'), 'placeGraph'),
  readGraph: lazily(() => import('../../../engine/formats/graphs/read.ts'), 'readGraph'),
  playRound: lazily(() => import('../../../engine/game/tactics.ts'), 'playRound'),
  /** The checker's first attack, along the formula that Explain tells too. */
  async firstChallenge(claim: Claim, certificate: Certificate) {
    const { experimentFor } = await import('../../../engine/explanation/experiment.ts');
    const { differenceOf } = await import('../../../engine/findings.ts');
    const { assignment, ...edge } = differenceOf(experimentFor(claim, certificate)?.certificate ?? certificate);
    return (await defending()).challenge({ claim, assignment }, [], edge);
  },
  finishRound: lazily(defending, 'finishRound'),
  completion: lazily(defending, 'completion'),
  outline: lazily(() => import('../../../engine/calculus/outline.ts'), 'outlineOf'),
  verify: lazily(() => import('./verify.ts'), 'verifyAll'),
  withTheorem: lazily(() => import('../../../engine/coq/archive.ts'), 'withTheorem'),
  hintFor: lazily(() => import('../../../engine/rewriting/hint.ts'), 'hintFor'),
  encodeLink: lazily(() => import('../../../engine/formats/link.ts'), 'encodeLink'),
};

export type Tasks = typeof tasks;

export interface TaskRequest {
  readonly id: number;
  readonly name: keyof Tasks;
  readonly input: readonly unknown[];
}

export type TaskReply = { readonly id: number } & ({ readonly output: unknown } | { readonly error: string });

export const runTask = ({ id, name, input }: TaskRequest): Promise<TaskReply> =>
  (tasks[name] as (...input: readonly unknown[]) => Promise<unknown>)(...input).then(
    (output) => ({ id, output }),
    (error) => ({ id, error: error instanceof Error ? error.message : String(error) }),
  );
