import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { flushSync } from 'svelte';
import * as v from 'valibot';
import { inComponent } from '../in-component.svelte.ts';
import { load, store } from '../../../../src/components/ui/format.ts';
import { FigureState } from '../../../../src/components/figure/state/figure.svelte.ts';
import { draftFormat, keep } from '../../../../src/components/figure/state/keep.svelte.ts';
import { draftOf } from '../../../../src/components/figure/state/snapshot.ts';
import { Keeper, storageWarnings } from '../../../../src/components/ui/keeper.svelte.ts';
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
const format = {
  version: 1,
  write: (text) => ({ text }),
  schema: v.pipe(
    v.any(),
    v.transform(({ text }) => text),
  ),
};
const keeper = (kind = 'note') => new Keeper({ key: 'k', kind, anchor: 'here', format, title: String });
const contents = () =>
  recentWork()
    .map(({ content }) => JSON.parse(content).text ?? load(draftFormat, content).source)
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
  newTab({ k: store(format, 'old') });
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
  own.keep('longer draft');
  const reloaded = keeper();
  expect([contents(), reloaded.recall()]).toEqual([['draft'], 'longer draft']);
  expect([own.warning, reloaded.warning]).toEqual([storageWarnings.full, storageWarnings.full]);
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

test('a figure keeps each piece of work, however soon the next follows, and no example', () => {
  const checker = { check: () => new Promise(() => {}), cancel() {} };
  const figure = new FigureState(draftOf('check 0 ~~ 0'), 'equivalent', checker);
  const stop = inComponent(() => keep(figure, 'k'));
  for (const text of ['check ?first ~~ 0', 'check ?first ~~ ?first']) {
    flushSync(() => figure.type(text));
    vi.advanceTimersByTime(1000);
  }
  flushSync(() => figure.type('check +pasted ~ 0'));
  flushSync(() => figure.open(draftOf('check *example ~ 0')));
  flushSync(() => figure.vary('check ?variant ~ 0'));
  flushSync(() => figure.type('check ?variants ~ 0'));
  flushSync(() => figure.reset());
  stop();
  expect(contents()).toEqual(['check +pasted ~ 0', 'check ?first ~~ ?first', 'check ?variants ~ 0']);
  expect(sessionStorage.length).toBe(0);
});
