import { expect, test } from 'vitest';
import { filmsOf, netsOfSteps, walkThrough } from '../../../../../src/components/widgets/story/films.ts';
import { arrowsOf, pictureOf } from '../../../../../src/components/widgets/story/picture.ts';
import { steps } from '../../../../../src/content/data/paper-proof.ts';
import { storyCaptions } from '../../../../../src/content/data/story.ts';
import { distance } from '../../../../../src/engine/layout/geometry.ts';
import { netsOf } from '../../../../../src/engine/net/claim.ts';
import { bridge } from '../../../../../src/engine/net/net.ts';
import { broadcastClaim } from '../../../../../src/engine/topology/broadcast.ts';
import { paperGraph } from '../../../../../src/engine/topology/families.ts';

const rewrites = steps.map(({ moves }) => moves.map(({ rewrite }) => rewrite));
const nets = netsOfSteps(netsOf(broadcastClaim(paperGraph)).left, rewrites);
const shots = Object.values(filmsOf(nets, storyCaptions)).flat();

const key = ({ x, y }) => `${Math.round(x) + 0},${Math.round(y) + 0}`;

/** Every arrow in sight, from where to where. */
const arrowsIn = ({ squares }) =>
  new Set(
    squares
      .filter(({ opacity }) => opacity !== 0)
      .flatMap(({ at, source, targets }) => [
        `${key(source)}>${key(at)}`,
        ...targets.map((to) => `${key(at)}>${key(to)}`),
      ]),
  );

test('from the relaying computers to the broadcasting ones, each shot begins where the last one ended', () => {
  for (const [index, shot] of shots.slice(1).entries())
    expect(arrowsIn(shot.pictureAt(0)), shot.caption).toEqual(arrowsIn(shots[index].pictureAt(1)));
  expect(shots[0].pictureAt(0)).toMatchObject({ inboxes: 0, arrows: 0, wires: { length: 5 } });
  expect(shots.at(-1).pictureAt(1)).toMatchObject({ inboxes: 0, arrows: 0, medium: 0, wires: { length: 4 } });
});

test('every net of the proof is shown, with all its arrows and with no square on another', () => {
  const shown = shots.map((shot) => arrowsIn(shot.pictureAt(1)));
  for (const picture of nets.flat().map(pictureOf)) {
    expect(shown).toContainEqual(arrowsIn(picture));
    for (const [index, square] of picture.squares.entries()) {
      expect(arrowsOf(square).match(/Q/g)).toHaveLength(1 + square.targets.length);
      for (const other of picture.squares.slice(index + 1)) expect(distance(square.at, other.at)).toBeGreaterThan(20);
    }
  }
});

test('the wandering packet visits every link, along bridges of the net', () => {
  const walk = walkThrough(nets[1][0]);
  expect(new Set(walk).size).toBe(5);
  for (const [index, to] of walk.slice(1).entries())
    expect(nets[1][0].distributors).toContainEqual(bridge(walk[index], to));
});
