import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isComplete } from '../../../../src/engine/layout/nodes.ts';
import { applyEdit } from '../../../../src/components/figure/panels/edit/apply.ts';
import { moved } from '../../../../src/components/figure/panels/edit/selection.ts';
import { FigureState } from '../../../../src/components/figure/state/figure.svelte.ts';
import { inBackground } from '../../../../src/components/workers/background/background.ts';
import { tasks } from '../../../../src/components/workers/background/tasks.ts';
import { sides } from '../../../../src/engine/net/claim.ts';
import { draftOf, unplacedOn } from '../../../../src/components/figure/state/snapshot.ts';
import { readClaims } from '../../../../src/engine/net/read.ts';
import { printClaim } from '../../../../src/engine/net/print.ts';

vi.mock('../../../../src/components/workers/background/background.ts', () => ({ inBackground: vi.fn() }));

const original = 'check a -> b ~~ a => [b]';

const background = async (name, ...input) => structuredClone(await tasks[name](...structuredClone(input)));

/** Waits until the source is read and every node has its place. */
const settled = (figure) =>
  vi.waitUntil(() => figure.reading && sides.every((side) => unplacedOn(figure.present, side) === 0), {
    interval: 1,
    timeout: 60_000,
  });

/** A figure whose checks end only when the test answers them, even those that it has cancelled. */
async function start(source = original, run = background) {
  inBackground.mockReset().mockImplementation(run);
  const checks = [];
  const check = (claim, options) =>
    new Promise((resolve, reject) => checks.push({ claim, ...options, resolve, reject }));
  const figure = new FigureState(draftOf(source), 'equivalent', { check, cancel() {}, warm() {} });
  figure.wake();
  await settled(figure);
  const answer = async (result, pending = checks.at(-1)) => {
    pending[result instanceof Error ? 'reject' : 'resolve'](result);
    await new Promise(setImmediate);
  };
  return { figure, checks, answer };
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

describe('the verdict', () => {
  test('from the build stands without a check, through comments and moves', async () => {
    const { figure, checks } = await start();
    figure.type(`# A note\n${original}`);
    figure.lay('left', moved(figure.drawn.layouts.left, 'a', { x: 5, y: 5 }));
    expect(figure).toMatchObject({ status: 'equivalent', edited: true });
    expect(checks).toEqual([]);
  });

  test('is always about the present source, whatever order the answers come in', async () => {
    const texts = [original, 'check a -> b ~~ 0', 'check a -> c ~ 0', 'check a ->', `${original}\ncheck ?a ~~ 0`];
    const steps = fc.oneof(fc.constantFrom(...texts, 'undo', 'redo', 'reset', 'explain', 'choose'), fc.nat(9));
    const property = fc.asyncProperty(fc.array(steps, { maxLength: 30 }), async (script) => {
      const { figure, checks, answer } = await start();
      const seen = [];
      for (const step of script) {
        const pending = typeof step === 'number' && checks.at(-1 - (step % checks.length));
        if (pending) await answer({ verdict: 'different', certificate: printClaim(pending.claim) }, pending);
        else if (texts.includes(step)) figure.type(step);
        else (step === 'explain' ? figure.judge : figure)[step]?.(1);
        seen.push({ draft: figure.draft, status: figure.status, result: figure.judge.result });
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

  test('stays unknown while trying harder, which can be cancelled', async () => {
    const { figure, checks, answer } = await start();
    const unknown = { verdict: 'unknown', operations: 10 };
    figure.type('check a -> b ~~ 0');
    await answer(unknown);
    figure.judge.tryHarder();
    checks.at(-1).onProgress({ spent: 5, budget: 80 });
    expect(figure.judge).toMatchObject({ status: 'unknown', result: unknown, progress: { spent: 5 } });
    figure.judge.cancel();
    expect(figure.judge).toMatchObject({ status: 'unknown', result: unknown, progress: undefined });
    figure.judge.tryHarder();
    await answer(unknown);
    figure.judge.tryHarder();
    expect(checks.map(({ effort }) => effort)).toEqual([1, 8, 8, 64]);
  });

  test('is unknown when the engine fails, and can be asked for again', async () => {
    const { figure, answer } = await start();
    figure.type('check a -> b ~~ 0');
    await answer(new Error('Oops'));
    expect(figure).toMatchObject({
      status: 'unknown',
      judge: { failure: 'Oops' },
      draft: { source: 'check a -> b ~~ 0' },
    });
    figure.judge.retry();
    await answer({ verdict: 'different' });
    expect(figure.status).toBe('different');
    expect(figure.judge.failure).toBeUndefined();
  });
});

test('bad text keeps the last good drawing', async () => {
  const { figure } = await start();
  const { drawn } = figure;
  figure.type('check a -> [b, c] ~~ 0');
  expect(figure).toMatchObject({ status: 'invalid', claim: undefined, reading: { diagnostics: [{ line: 1 }] } });
  expect(figure.drawn).toBe(drawn);
});

describe('history', () => {
  test('takes a run of keystrokes, or a drag, as one step', async () => {
    const { figure } = await start();
    const first = figure.draft;
    for (const text of [' |', ' | ?', ' | ?c']) figure.type(original + text);
    const typed = figure.draft;
    vi.advanceTimersByTime(2000);
    figure.type(`${original} | ?c | ?d`);
    const retyped = figure.draft;
    for (const x of [7, 8, 9]) figure.lay('left', moved(figure.drawn.layouts.left, 'a', { x, y: 0 }), 'drag');
    for (const draft of [retyped, typed, first]) {
      figure.undo();
      expect(figure.draft).toBe(draft);
    }
    expect(figure).toMatchObject({ canUndo: false, canRedo: true, pristine: true });
    figure.redo();
    expect(figure.draft).toBe(typed);
  });

  test('lets a reset be undone', async () => {
    const { figure } = await start();
    await applyEdit(figure, 'left', { kind: 'set loser', name: 'b', on: true });
    const { draft } = figure;
    expect(draft.source).toContain('?b');
    figure.reset();
    expect(figure).toMatchObject({ pristine: true, draft: { source: original } });
    figure.undo();
    expect(figure.draft).toBe(draft);
  });
});

test('each claim of a file keeps its own layout', async () => {
  const { figure } = await start(`${original}\ncheck x -> y | y -> z ~~ 0`);
  figure.lay('left', moved(figure.drawn.layouts.left, 'a', { x: 9, y: 9 }));
  figure.choose(1);
  await settled(figure);
  expect(isComplete(figure.drawn.nets.left, figure.drawn.layouts.left)).toBe(true);
  expect(figure.drawn.claim.right.channels).toEqual([]);
  figure.choose(0);
  expect(figure.drawn.layouts.left.channels.get('a')).toEqual({ x: 9, y: 9 });
});

test('a draft that is opened broken keeps its layout for when it is mended', async () => {
  const { figure } = await start();
  const left = moved(figure.drawn.layouts.left, 'a', { x: 9, y: 9 });
  figure.open(draftOf(`\ufeff${original}\r\n|`, { ...figure.drawn.layouts, left }));
  expect(figure).toMatchObject({ status: 'invalid', draft: { source: `${original}\n|` } });
  figure.type(original);
  expect(figure.drawn.layouts.left).toEqual(left);
});

describe('a large source', () => {
  const large = (name) => `check ${Array.from({ length: 900 }, (_, i) => `${name}${i} -> b`).join(' | ')} ~~ 0`;

  test('is read in the background, and only its latest form is shown and checked', async () => {
    const run = vi.fn(background);
    const { figure, checks } = await start(original, run);
    for (const name of ['x', 'y', 'z']) figure.type(large(name));
    expect(figure).toMatchObject({ status: 'checking', claim: undefined, reading: undefined });
    await settled(figure);
    expect(run.mock.calls).toEqual([
      ['read', large('x')],
      ['read', large('z')],
    ]);
    expect(checks.map(({ claim }) => claim)).toEqual(readClaims(large('z')).claims);
  });

  test('is edited in the background, and a late edit never overwrites what was typed meanwhile', async () => {
    const { figure } = await start(large('x'));
    const lose = (name) => applyEdit(figure, 'left', { kind: 'set loser', name, on: true });
    await lose('x1');
    expect(inBackground.mock.calls[0][0]).toBe('revise');
    expect(figure.draft.source).toContain('?x1');
    await settled(figure);
    const late = lose('x2');
    figure.type(original);
    await expect(late).rejects.toThrow();
    expect(figure.draft.source).toBe(original);
  });

  test('is still read and drawn if the worker fails', async () => {
    const { figure } = await start(original, () => Promise.reject(new Error('Offline')));
    figure.type(large('x').replace('~~ 0', '~~ p -> q | q -> r'));
    await settled(figure);
    expect([...figure.drawn.layouts.right.channels.keys()]).toEqual(['p', 'q', 'r']);
  });
});
