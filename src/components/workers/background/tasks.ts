// What may take too long for the page's own thread. A task loads its code when it is first asked for. What it takes and
// gives must survive `structuredClone`.
import type { Revision } from '../../../engine/editing/revise.ts';
import type { Draft } from '../../../engine/formats/draft.ts';
import type { GraphFileOptions } from '../../../engine/formats/graphs/read.ts';
import type { Challenged } from '../../../engine/game/defending.ts';
import type { playRound } from '../../../engine/game/tactics.ts';
import type { Certificate } from '../../../engine/kernel/certificate.ts';
import type { NodePair } from '../../../engine/layout/stress.ts';
import type { Claim, Side, Sides } from '../../../engine/net/claim.ts';
import type { Layout } from '../../../engine/net/layout.ts';
import type { Net } from '../../../engine/net/net.ts';

const defending = () => import('../../../engine/game/defending.ts');

export const tasks = {
  reason: async (claim: Claim, certificate: Certificate, names: Sides<string>) =>
    (await import('../../../engine/explanation/reason.ts')).reasonOf(claim, certificate, names),
  revise: async (source: string, claim: number, revision: Revision) =>
    (await import('../../../engine/editing/revise.ts')).revise(source, claim, revision),
  /** As JSON, which the page reads several times as fast as it would a clone. */
  read: async (source: string) =>
    JSON.stringify((await import('../../../engine/editing/unfinished.ts')).readDraft(source)),
  arrange: async (net: Net, given: Layout) => (await import('../../../engine/layout/arrange.ts')).arrange(net, given),
  placeGraph: async (count: number, edges: readonly NodePair[], room?: number) =>
    (await import('../../../engine/layout/stress.ts')).placeGraph(count, edges, room),
  readGraph: async (input: Uint8Array | string, options: GraphFileOptions) =>
    (await import('../../../engine/formats/graphs/read.ts')).readGraph(input, options),
  playRound: async (...game: Parameters<typeof playRound>) =>
    (await import('../../../engine/game/tactics.ts')).playRound(...game),
  /** The checker's first attack, along the formula that Explain tells too. */
  async firstChallenge(claim: Claim, certificate: Certificate) {
    const { experimentFor } = await import('../../../engine/explanation/experiment.ts');
    const { differenceOf } = await import('../../../engine/findings.ts');
    const { assignment, ...edge } = differenceOf(experimentFor(claim, certificate)?.certificate ?? certificate);
    return (await defending()).challenge({ claim, assignment }, [], edge);
  },
  finishRound: async (game: Challenged) => (await defending()).finishRound(game),
  completion: async (game: Challenged) => (await defending()).completion(game),
  outline: async (source: string, position?: number) =>
    (await import('../../../engine/calculus/outline.ts')).outlineOf(source, position),
  verify: async (input: Blob | string) => (await import('./verify.ts')).verifyAll(input),
  withTheorem: async (proofs: Uint8Array, certificate: unknown) =>
    (await import('../../../engine/coq/archive.ts')).withTheorem(proofs, certificate),
  hintFor: async (lines: readonly Sides<Net>[], sides: readonly Side[]) =>
    (await import('../../../engine/rewriting/hint.ts')).hintFor(lines, sides),
  encodeLink: async (draft: Draft) => (await import('../../../engine/formats/link.ts')).encodeLink(draft),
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
