import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Checker } from '../../../../src/components/workers/checking/client.ts';
import { fakeChecker } from './fake-worker.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('one worker serves one check after another', async () => {
  const { checker, workers } = fakeChecker();
  expect(workers).toHaveLength(0);
  const first = checker.check('one');
  workers[0].ready();
  workers[0].answer(1);
  const second = checker.check('two', { effort: 8 });
  workers[0].answer(2);
  expect([await first, await second]).toEqual([1, 2]);
  expect(workers.map(({ requests }) => requests)).toEqual([
    [
      { claim: '"one"', effort: 1 },
      { claim: '"two"', effort: 8 },
    ],
  ]);
});

test('a new check ends a busy worker, whose late answer is ignored', async () => {
  const { checker, workers } = fakeChecker();
  const first = checker.check('one');
  workers[0].ready();
  const second = checker.check('two');
  expect(workers[0].ended).toBe(true);
  workers[1].ready();
  workers[0].answer(1);
  workers[1].answer(2);
  expect([await first, await second]).toEqual([undefined, 2]);
});

test('a worker that is still loading is spared, and gets only the last claim', () => {
  const { checker, workers } = fakeChecker();
  for (const claim of ['one', 'two', 'three']) checker.check(claim);
  workers[0].ready();
  expect(workers.map(({ requests }) => requests)).toEqual([[{ claim: '"three"', effort: 1 }]]);
});

test.each([
  ['crashes', (worker) => worker.crash('Oops')],
  ['falls silent', () => vi.advanceTimersByTime(5000)],
])('a worker that %s is replaced and asked again', async (_, fail) => {
  const { checker, workers } = fakeChecker();
  const result = checker.check('one');
  workers[0].ready();
  fail(workers[0]);
  workers[1].ready();
  expect(workers[1].requests).toEqual(workers[0].requests);
  workers[1].answer(1);
  expect(await result).toBe(1);
});

test('a long check is left to run, and reports its progress', () => {
  const { checker, workers } = fakeChecker();
  const onProgress = vi.fn();
  checker.check('one', { onProgress });
  workers[0].ready();
  workers[0].say({ kind: 'progress', progress: { spent: 0, budget: 9 } });
  vi.advanceTimersByTime(600_000);
  expect(workers.map(({ ended }) => ended)).toEqual([false]);
  expect(onProgress).toHaveBeenCalledExactlyOnceWith({ spent: 0, budget: 9 });
});

test('it gives up after a second crash, or where workers are forbidden', async () => {
  const { checker, workers } = fakeChecker();
  const result = checker.check('one');
  workers[0].crash('Oops');
  workers[1].crash('Oops again');
  await expect(result).rejects.toThrow('Oops again');
  const forbidden = new Checker(() => {
    throw new Error('Forbidden');
  });
  await expect(forbidden.check('one')).rejects.toThrow('Forbidden');
});
