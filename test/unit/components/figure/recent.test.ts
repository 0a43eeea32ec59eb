import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Bench } from '../../../../src/components/figure/state/bench.ts';
import { keep, loadDraft } from '../../../../src/components/figure/state/keep.ts';
import { draftOf } from '../../../../src/components/figure/state/snapshot.ts';
import { Keeper, storageWarnings } from '../../../../src/components/ui/keeper.ts';
import { addressOfWork, deleteWork, recentWork } from '../../../../src/components/ui/recent.ts';

function storage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

const newTab = (entries?) => vi.stubGlobal('sessionStorage', storage(entries));
const keeper = (kind = 'note') =>
  new Keeper({ key: 'k', kind, anchor: 'here', store: String, load: (text) => text || undefined, title: String });
const contents = () =>
  recentWork()
    .map(({ content }) => content)
    .sort();

beforeEach(() => {
  vi.useFakeTimers();
  newTab();
  vi.stubGlobal('localStorage', storage());
  vi.stubGlobal('location', new URL('https://example.org/page/'));
  vi.stubGlobal('history', { replaceState: (_, __, address) => vi.stubGlobal('location', address) });
  vi.stubGlobal('addEventListener', () => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('two tabs that go on from the same work each keep their own', () => {
  const [first, second] = [keeper(), keeper()];
  first.keep('draft');
  second.keep(second.recall());
  expect(contents()).toEqual(['draft']);
  first.keep('draft one');
  second.keep('draft two');
  expect(contents()).toEqual(['draft one', 'draft two']);
});

test('work is recalled at its address, once, and only by its own kind', () => {
  keeper().keep('draft');
  newTab();
  expect(keeper().recall()).toBeUndefined();
  vi.stubGlobal('location', new URL(addressOfWork(recentWork()[0]), location.href));
  expect(keeper('graph').recall()).toBeUndefined();
  expect(keeper().recall()).toBe('draft');
  expect(location.href).toBe('https://example.org/page/#here');
});

test('what a tab held in version 1 joins Recent, and stays deleted once it is deleted', () => {
  newTab({ k: 'old' });
  expect([keeper().recall(), contents()]).toEqual(['old', ['old']]);
  deleteWork(recentWork()[0].id);
  expect([keeper().recall(), contents()]).toEqual(['old', []]);
});

test('long work is stored once, and survives a reload', () => {
  const long = 'x'.repeat(200_000);
  keeper().keep(long);
  expect(sessionStorage.getItem('k').length).toBeLessThan(50);
  expect(keeper().recall()).toBe(long);
});

test('full storage says so, and loses nothing that it held', () => {
  const own = keeper();
  own.keep('draft');
  localStorage.setItem = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  expect(own.keep('longer draft')).toBe(storageWarnings.full);
  expect([contents(), keeper().recall()]).toEqual([['draft'], 'longer draft']);
});

test('an entry of version 2 is read, and one that is damaged, newer or leads off the site is not', () => {
  const frozen = '{"version":2,"kind":"graph","title":"Ring","page":"/topologies/","time":1,"content":"c"}';
  const spoilt = [frozen.slice(0, -3), 'null', frozen.replace(':2', ':3'), frozen.replace('"/top', '"//top')];
  const entries = [frozen, ...spoilt].map((text, i) => [`commnet:recent:${i}`, text]);
  vi.stubGlobal('localStorage', storage(Object.fromEntries(entries)));
  expect(recentWork()).toEqual([
    { id: '0', kind: 'graph', title: 'Ring', page: '/topologies/', time: 1, content: 'c' },
  ]);
});

test('a bench keeps each piece of work, however soon the next follows, and no example', () => {
  const checker = { check: () => new Promise(() => {}), cancel() {} };
  const bench = new Bench(draftOf('check 0 ~~ 0'), 'equivalent', checker);
  const stop = keep(bench, 'k', () => {});
  for (const text of ['check ?first ~~ 0', 'check ?first ~~ ?first']) {
    bench.type(text);
    vi.advanceTimersByTime(1000);
  }
  bench.type('check +pasted ~ 0');
  bench.open(draftOf('check *example ~ 0'));
  bench.vary('check ?variant ~ 0');
  bench.type('check ?variants ~ 0');
  bench.reset();
  stop();
  expect(contents().map((content) => loadDraft(content).source)).toEqual([
    'check +pasted ~ 0',
    'check ?first ~~ ?first',
    'check ?variants ~ 0',
  ]);
  expect(sessionStorage.length).toBe(0);
});
