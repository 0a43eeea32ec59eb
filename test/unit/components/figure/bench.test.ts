import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isComplete } from '../../../../src/engine/layout/nodes.ts';
import { applyEdit } from '../../../../src/components/figure/panels/edit/apply.ts';
import { moved } from '../../../../src/components/figure/panels/edit/selection.ts';
import { Bench } from '../../../../src/components/figure/state/bench.ts';
import { tasks } from '../../../../src/components/workers/background/tasks.ts';
import { sides } from '../../../../src/engine/net/claim.ts';
import { draftOf, unplacedOn } from '../../../../src/components/figure/state/snapshot.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';

const original = 'check a -> b ~~ a => [b]';

const background = async (name, ...input) => structuredClone(await tasks[name](...structuredClone(input)));

/** Waits until the source is read and every node has its place. */
const settled = (bench) =>
  new Promise((done) =>
    bench.subscribe((state) => state.reading && sides.every((side) => unplacedOn(state, side) === 0) && done()),
  );

/** A bench whose checks end only when the test answers them, even those that it has cancelled. */
async function start(source = original, run = background) {
  const checks = [];
  const check = (claim, options) =>
    new Promise((resolve, reject) => checks.push({ claim, ...options, resolve, reject }));
  const bench = new Bench(draftOf(source), 'equivalent', { check, cancel() {}, warm() {} }, run);
  bench.wake();
  await settled(bench);
  const answer = async (result, pending = checks.at(-1)) => {
    pending[result instanceof Error ? 'reject' : 'resolve'](result);
    await Promise.resolve();
  };
  return { bench, checks, answer };
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

describe('the verdict', () => {
  test('from the build stands without a check, through comments and moves', async () => {
    const { bench, checks } = await start();
    bench.type(`# A note\n${original}`);
    bench.lay('left', moved(bench.state.figure.layouts.left, 'a', { x: 5, y: 5 }));
    expect(bench.state).toMatchObject({ status: 'equivalent', edited: true });
    expect(checks).toEqual([]);
  });

  test('is always about the present source, whatever order the answers come in', async () => {
    const texts = [original, 'check a -> b ~~ 0', 'check a -> c ~ 0', 'check a ->', `${original}\ncheck ?a ~~ 0`];
    const steps = fc.oneof(fc.constantFrom(...texts, 'undo', 'redo', 'reset', 'explain', 'choose'), fc.nat(9));
    const property = fc.asyncProperty(fc.array(steps, { maxLength: 30 }), async (script) => {
      const { bench, checks, answer } = await start();
      const seen = [];
      bench.subscribe((state) => seen.push(state));
      for (const step of script) {
        const pending = typeof step === 'number' && checks.at(-1 - (step % checks.length));
        if (pending) await answer({ verdict: 'different', certificate: printClaim(pending.claim) }, pending);
        else if (texts.includes(step)) bench.type(step);
        else bench[step]?.(1);
      }
      for (const { draft, status, result } of seen) {
        const claim = readClaims(draft.source).claims[draft.options.claim];
        expect(status === 'invalid').toBe(!claim);
        if (status === 'different') expect(result.certificate).toBe(printClaim(claim));
        else expect(result).toBeUndefined();
        if (status === 'equivalent') expect(claim).toEqual(readClaims(original).claims[0]);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });

  test('of a new original is never taken from the old one', async () => {
    const { bench } = await start();
    bench.restart(draftOf('check a -> b ~~ 0'));
    expect(bench.state).toMatchObject({ status: 'checking', edited: false, pristine: true, canUndo: false });
  });

  test('stays unknown while trying harder, which can be cancelled', async () => {
    const { bench, checks, answer } = await start();
    const unknown = { verdict: 'unknown', operations: 10 };
    bench.type('check a -> b ~~ 0');
    await answer(unknown);
    bench.tryHarder();
    checks.at(-1).onProgress({ spent: 5, budget: 80 });
    expect(bench.state).toMatchObject({ status: 'unknown', result: unknown, progress: { spent: 5 } });
    bench.cancel();
    expect(bench.state).toMatchObject({ status: 'unknown', result: unknown, progress: undefined });
    bench.tryHarder();
    await answer(unknown);
    bench.tryHarder();
    expect(checks.map(({ effort }) => effort)).toEqual([1, 8, 8, 64]);
  });

  test('is unknown when the engine fails, and can be asked for again', async () => {
    const { bench, answer } = await start();
    bench.type('check a -> b ~~ 0');
    await answer(new Error('Oops'));
    expect(bench.state).toMatchObject({ status: 'unknown', failure: 'Oops', draft: { source: 'check a -> b ~~ 0' } });
    bench.retry();
    await answer({ verdict: 'different' });
    expect(bench.state.status).toBe('different');
    expect(bench.state.failure).toBeUndefined();
  });
});

test('bad text keeps the last good drawing', async () => {
  const { bench } = await start();
  const { figure } = bench.state;
  bench.type('check a -> [b, c] ~~ 0');
  expect(bench.state).toMatchObject({ status: 'invalid', current: false, reading: { diagnostics: [{ line: 1 }] } });
  expect(bench.state.figure).toBe(figure);
});

describe('history', () => {
  test('takes a run of keystrokes, or a drag, as one step', async () => {
    const { bench } = await start();
    const first = bench.state.draft;
    for (const text of [' |', ' | ?', ' | ?c']) bench.type(original + text);
    const typed = bench.state.draft;
    vi.advanceTimersByTime(2000);
    bench.type(`${original} | ?c | ?d`);
    const retyped = bench.state.draft;
    for (const x of [7, 8, 9]) bench.lay('left', moved(bench.state.figure.layouts.left, 'a', { x, y: 0 }), 'drag');
    for (const draft of [retyped, typed, first]) {
      bench.undo();
      expect(bench.state.draft).toBe(draft);
    }
    expect(bench.state).toMatchObject({ canUndo: false, canRedo: true, pristine: true });
    bench.redo();
    expect(bench.state.draft).toBe(typed);
  });

  test('lets a reset be undone', async () => {
    const { bench } = await start();
    applyEdit(bench, 'left', { kind: 'set loser', name: 'b', on: true });
    const { draft } = bench.state;
    expect(draft.source).toContain('?b');
    bench.reset();
    expect(bench.state).toMatchObject({ pristine: true, draft: { source: original } });
    bench.undo();
    expect(bench.state.draft).toBe(draft);
  });
});

test('each claim of a file keeps its own layout', async () => {
  const { bench } = await start(`${original}\ncheck x -> y | y -> z ~~ 0`);
  bench.lay('left', moved(bench.state.figure.layouts.left, 'a', { x: 9, y: 9 }));
  bench.choose(1);
  await settled(bench);
  expect(isComplete(bench.state.figure.nets.left, bench.state.figure.layouts.left)).toBe(true);
  expect(bench.state.figure.claim.right.channels).toEqual([]);
  bench.choose(0);
  expect(bench.state.figure.layouts.left.channels.get('a')).toEqual({ x: 9, y: 9 });
});

test('a draft that is opened broken keeps its layout for when it is mended', async () => {
  const { bench } = await start();
  const left = moved(bench.state.figure.layouts.left, 'a', { x: 9, y: 9 });
  bench.open(draftOf(`\ufeff${original}\r\n|`, { ...bench.state.figure.layouts, left }));
  expect(bench.state).toMatchObject({ status: 'invalid', draft: { source: `${original}\n|` } });
  bench.type(original);
  expect(bench.state.figure.layouts.left).toEqual(left);
});

describe('a large source', () => {
  const large = (name) => `check ${Array.from({ length: 900 }, (_, i) => `${name}${i} -> b`).join(' | ')} ~~ 0`;

  test('is read in the background, and only its latest form is shown and checked', async () => {
    const run = vi.fn(background);
    const { bench, checks } = await start(original, run);
    for (const name of ['x', 'y', 'z']) bench.type(large(name));
    expect(bench.state).toMatchObject({ status: 'checking', current: false, reading: undefined });
    await settled(bench);
    expect(run.mock.calls).toEqual([
      ['read', large('x')],
      ['read', large('z')],
    ]);
    expect(checks.map(({ claim }) => claim)).toEqual(readClaims(large('z')).claims);
  });

  test('is still read and drawn if the worker fails', async () => {
    const { bench } = await start(original, () => Promise.reject(new Error('Offline')));
    bench.type(large('x').replace('~~ 0', '~~ p -> q | q -> r'));
    await settled(bench);
    expect([...bench.state.figure.layouts.right.channels.keys()]).toEqual(['p', 'q', 'r']);
  });
});
