import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../../../src/engine/layout/arrange.ts';
import { describeNet } from '../../../../src/components/drawing/describe.ts';
import { beforeLanding, packetsInFlight } from '../../../../src/components/drawing/flight.ts';
import { morphed } from '../../../../src/components/drawing/morph.ts';
import { isComplete } from '../../../../src/engine/layout/nodes.ts';
import { partsOf } from '../../../../src/components/drawing/name.ts';
import { sceneOf } from '../../../../src/components/drawing/scene.ts';
import { writeSvg } from '../../../../src/components/drawing/svg.ts';
import { getStatement, getStatements } from '../../../../src/loaders/claims/claims.ts';
import { layoutOf } from '../../../../src/loaders/claims/layout.ts';
import { netsOf, sides } from '../../../../src/engine/net/claim.ts';
import { readNet } from '../../../../src/engine/net/read.ts';
import { blemishes } from './blemishes.ts';

function draw(text, written, explicit = false) {
  const net = readNet(text);
  return sceneOf(net, written ? layoutOf(written, net) : arrange(net), explicit);
}

const statements = getStatements().flatMap(({ id, family }) =>
  (family ? [0, 1, 2, 3, 4, 5, 6] : [undefined]).map((n) => [`${id} ${n ?? ''}`, getStatement(id, n)]),
);

describe('nothing lies on anything else', () => {
  test.each(statements)('in %s', (_, { claim, layouts }) => {
    for (const side of sides) {
      const net = netsOf(claim)[side];
      expect(isComplete(net, layouts[side])).toBe(true);
      expect(blemishes(sceneOf(net, layouts[side]))).toEqual([]);
    }
  });

  test('and the measure notices when something does', () => {
    const scene = draw('a -> b');
    const [a, b] = scene.places;
    const misplaced = { ...a, label: { ...a.label, box: { ...a.label.box, x: 20, y: -8 } } };
    expect(blemishes({ ...scene, places: [misplaced, b] })).toEqual(['label a on arc a => [b]']);
  });
});

describe('arcs', () => {
  test("are straight in the paper's Figures 3 and 5 to 8", () => {
    for (const { claim, layouts } of getStatements().filter(({ kind }) => kind === 'step'))
      for (const side of sides)
        expect(sceneOf(claim[side], layouts[side]).arcs.filter(({ bend }) => bend !== 0)).toEqual([]);
  });

  test('bend round a node in their way', () => {
    const scene = draw('a -> b | ?c', { a: [0, 0], c: [1, 0], 'a -> b': [2, 0], b: [3, 0] });
    expect(scene.arcs.map(({ bend }) => bend !== 0)).toEqual([true, false]);
    expect(blemishes(scene)).toEqual([]);
  });

  test.each([
    ['a -> a', 2],
    ['a => [b, b, b]', 4],
    ['a => [a, a, b]', 4],
    ['a => [a, a, a]', 2],
  ])('of %s run apart', (text, count) => {
    const middles = draw(text).arcs.map(({ curve }) => curve.control);
    expect(middles).toHaveLength(count);
    for (const [i, a] of middles.entries())
      for (const b of middles.slice(i + 1)) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(8);
  });

  test('to a much repeated target are one arc with a number', () => {
    const { arcs } = draw('a => [b, b, b, b, b]');
    expect(arcs.map(({ label }) => label?.base)).toEqual([undefined, '×5']);
  });
});

test('a name moves aside when an arc takes its side', () => {
  const scene = draw('a -> b', { a: [0, 0, 'right'], 'a -> b': [1, 0], b: [2, 0, 'right'] });
  expect(blemishes(scene)).toEqual([]);
  expect(scene.places[1].label.box.y).toBeCloseTo(-8);
  expect(scene.places[1].label.box.x).toBeGreaterThan(12);
});

test('marks are in places, or unfold as in Figure 2', () => {
  expect(draw('?a | +b | *c').places.map(({ mark }) => mark)).toEqual(['loser', 'duplicator', 'duploser']);
  const { places, squares } = draw('*a', { a: [0, 0] }, true);
  expect(places[0].mark).toBeUndefined();
  expect(squares.map(({ key, x }) => [key, Math.round(x)])).toEqual([
    ['a => []', -52],
    ['a => [a, a]', 52],
  ]);
});

test('a filter is written beside its square, even on a loser', () => {
  expect(draw('a {p}-> b | a {not p}=> []').squares.map(({ label }) => label.base)).toEqual(['p', '¬p']);
});

test('a split grows out of the distributor that it replaces', () => {
  const places = { a: [0, 0], b: [2, 1], c: [2, -1] };
  const from = draw('a => [b, c]', { ...places, 'a => [b, c]': [1, 0] });
  const to = draw('a -> b | a -> c', { ...places, 'a -> b': [1, 1], 'a -> c': [1, -1] });
  const halfway = morphed(from, to, 0.5).squares.find(({ key }) => key === 'a => [b]');
  expect(halfway).toMatchObject({ x: 52, y: -26, opacity: 0.5 });
  expect(morphed(from, to, 1)).toBe(to);
});

test('one packet flies to the square, and one from it to each target unless the filter stops it', () => {
  const scene = draw('a {p}=> [b, c]');
  const move = { kind: 'fire', distributor: scene.squares[0].distributor };
  const ends = (packets) => packets.map(({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0]);
  expect(ends(packetsInFlight(scene, move, ['p'], 0))).toEqual(ends(scene.places.slice(0, 1)));
  expect(ends(packetsInFlight(scene, move, ['p'], 0.9999))).toEqual(ends(scene.places.slice(1)));
  expect(ends(packetsInFlight(scene, move, [], 0.9999))).toEqual(ends(scene.squares));
  const after = new Map(Object.entries({ b: 2, c: 1 }));
  expect(Object.fromEntries(beforeLanding(after, move, ['p']))).toEqual({ b: 1, c: 0 });
});

test('a process may have a letter as its subscript, and a channel keeps its underscore', () => {
  const set = (name) => Object.values(partsOf(name)).join('|');
  expect(['M_i', "M_*'", 'M_old', 'M1', 'in_a'].map(set)).toEqual(['M|i|', "M|*|'", 'M_old||', 'M|1|', 'in_a||']);
});

test('a net has a description in words', () => {
  expect(describeNet(readNet('new m. (*m | a -> m | m {not p}=> [b, c])'), new Map([['m', 2]]))).toBe(
    '4 channels: m, a, b and c. Local: m. Losing packets: m. Duplicating packets: m. A bridge from a to m. ' +
      'A distributor from m to b and c, for packets that fail p. Packets: 2 in m.',
  );
});

test('the SVG file is well formed, needs nothing else, and keeps text as text', () => {
  const { claim, layouts } = getStatement('broadcast-via-multicast');
  const pictures = sides.map((side) => ({ net: claim[side], layout: layouts[side], name: '<M&>' }));
  const svg = writeSvg(pictures, '≈', '"a" <b>');
  const { root } = parseXml(svg);
  expect(root.children.find(({ name }) => name === 'title').text).toBe('"a" <b>');
  expect(root.text).toContain('<M&>');
  expect(svg.match(/<circle class="body" r="12"/g)).toHaveLength(13 + 9);
  expect(svg.match(/<circle r="9.5"/g)).toHaveLength(5 + 1);
  expect(svg.match(/<rect class="body"/g)).toHaveLength(9 + 8);
  expect(svg).not.toMatch(/var\(|url\(|@import|href|NaN|undefined/);
});

test.each([
  ['bridge-shortcut-redundancy', 2],
  ['distributor-target-fusion', 4],
  ['bridge-source-switch', 2],
  ['distributor-split', 0],
])('%s has the %i bent arcs of Figure 4', (id, count) => {
  const { claim, layouts } = getStatement(id);
  const arcs = sides.flatMap((side) => sceneOf(claim[side], layouts[side]).arcs);
  expect(arcs.filter(({ bend }) => bend !== 0)).toHaveLength(count);
});

test('the shortcut arches over the path that it cuts short', () => {
  const { claim, layouts } = getStatement('bridge-shortcut-redundancy');
  const arcs = sceneOf(claim.left, layouts.left).arcs.filter(({ key }) => key === 'a => [c]');
  expect(arcs.map(({ curve: { from, control, to } }) => control.y < (from.y + to.y) / 2 - 5)).toEqual([true, true]);
});
