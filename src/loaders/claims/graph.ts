// The places of the statements and arrows in the graph at /lemmas/, in pixels.
import { linkHorizontal } from 'd3-shape';
import type { Statement } from './claims.ts';
import type { Kind } from './schema.ts';

export const box = { width: 222, height: 30 };
const pitch = { x: 300, y: 40 };
const margin = { x: 14, y: 32 };
const columns = 4;

/** Where each kind starts. The laws, which serve every step, run across the foot. */
const groups: { kind: Kind; heading: string; column: number; row: number }[] = [
  { kind: 'lemma', heading: 'Lemmas', column: 0, row: 0 },
  { kind: 'step', heading: 'Steps', column: 1, row: 0 },
  { kind: 'definition', heading: 'Definition', column: 2, row: 0 },
  { kind: 'theorem', heading: 'Theorem', column: 2, row: 2 },
  { kind: 'warning', heading: 'Counterexample', column: 2, row: 4 },
  { kind: 'extension', heading: 'Past the paper', column: 3, row: 0 },
];

const spot = (column: number, row: number) => ({ column, x: margin.x + column * pitch.x, y: margin.y + row * pitch.y });

type Spot = ReturnType<typeof spot>;

const bottomOf = (spots: Spot[]): number => Math.max(...spots.map(({ y }) => y)) + box.height;

/** With room for the heading. */
function frameAround(spots: Spot[]) {
  const [x, y] = [spots[0].x - 10, spots[0].y - 28];
  const right = Math.max(...spots.map((other) => other.x)) + box.width;
  return { x, y, width: right + 10 - x, height: bottomOf(spots) + 10 - y };
}

/** Nothing, if an arrow would have to pass through other statements. */
function arrowBetween(used: Spot, user: Spot): string | null {
  const [middle, level] = [box.width / 2, box.height / 2];
  if (user.column === used.column && user.y - used.y === 2 * pitch.y)
    return `M${used.x + middle} ${used.y + box.height}V${user.y}`;
  if (user.column !== used.column + 1) return null;
  return linkHorizontal()({ source: [used.x + box.width, used.y + level], target: [user.x, user.y + level] });
}

export function dependencyGraphOf(statements: readonly Statement[]) {
  const ofKind = (kind: Kind) => statements.filter((statement) => statement.kind === kind);
  const results = groups.flatMap(({ kind, column, row }) =>
    ofKind(kind).map((statement, i) => ({ statement, ...spot(column, row + i) })),
  );
  const arrows = results.flatMap((user) =>
    results
      .filter((used) => user.statement.uses.includes(used.statement.id))
      .map((used) => ({ used: used.statement.id, user: user.statement.id, path: arrowBetween(used, user) }))
      .filter(({ path }) => path),
  );

  const lawsRow = (bottomOf(results) - margin.y) / pitch.y + 1.8;
  const laws = ofKind('law').map((statement, i) => ({
    statement,
    ...spot(i % columns, lawsRow + Math.floor(i / columns)),
  }));
  const width = spot(columns - 1, 0).x + box.width + margin.x;
  const height = bottomOf(laws) + margin.x;
  const steps = results.filter(({ statement }) => statement.kind === 'step');
  const frames = [frameAround(laws), frameAround(steps)];
  return {
    width,
    height,
    headings: [
      ...groups.map(({ heading, column, row }) => ({ heading, ...spot(column, row) })),
      { heading: 'Structural laws', ...spot(0, lawsRow) },
    ],
    nodes: [...results, ...laws],
    arrows,
    frames,
    lawsArrow: `M${steps[0].x + box.width / 2} ${frames[0].y}V${frames[1].y + frames[1].height}`,
  };
}
