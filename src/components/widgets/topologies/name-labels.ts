// Names keep their size on the screen, so more of them find room as the reader zooms in. None is ever shortened.
import { angleOf, boxAround, overlap, type Box, type Point } from '../../../engine/layout/geometry.ts';
import { nodeName, sheet, type Sketch } from './sketch.ts';

export const nameSize = 12.5;

export interface NameLabel extends Point {
  readonly node: number;
  readonly text: string;
}

/** Below and above come first, since they keep a long name centred. */
const sides = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => (eighth * Math.PI) / 4);

const widthOf = (text: string): number => [...text].reduce((sum, letter) => sum + (letter > '\u2e7f' ? 1 : 0.58), 0.4);

/** The centres of the names that fit, each on a side of its node that is free of links. `pixel` is in sheet units. */
export function placeNames(sketch: Sketch, radius: number, pixel: number): NameLabel[] {
  const { graph, places } = sketch;
  const taken = [...places.values()].map((place) => boxAround(place, 0.7 * radius));
  const headings = new Map(graph.nodes.map((node): [number, number[]] => [node, []]));
  for (const { from, to } of graph.links) {
    const heading = from === to ? -Math.PI / 4 : angleOf(places.get(from)!, places.get(to)!);
    headings.get(from)!.push(heading);
    if (from !== to) headings.get(to)!.push(heading + Math.PI);
  }
  const labels: NameLabel[] = [];
  for (const node of graph.nodes) {
    const text = nodeName(sketch, node);
    const [width, height] = [widthOf(text) * nameSize * pixel, 1.15 * nameSize * pixel];
    const crowding = (side: number) => Math.max(0.3, ...headings.get(node)!.map((heading) => Math.cos(heading - side)));
    const boxAt = (side: number): Box => {
      const [across, down] = [Math.cos(side), Math.sin(side)];
      const [{ x, y }, gap] = [places.get(node)!, radius + 2 * pixel];
      const left = x + across * gap + ((Math.round(across) - 1) * width) / 2;
      const top = y + down * gap + ((Math.round(down) - 1) * height) / 2;
      return { x: Math.max(0, Math.min(left, sheet.width - width)), y: top, width, height };
    };
    const box = sides
      .toSorted((a, b) => crowding(a) - crowding(b))
      .map(boxAt)
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (!box) continue;
    taken.push(box);
    labels.push({ node, text, x: box.x + width / 2, y: box.y + height / 2 });
  }
  return labels;
}
