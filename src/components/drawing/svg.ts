import type { Layout } from '../../engine/net/layout.ts';
import type { Net } from '../../engine/net/net.ts';
import { describeNet } from './describe.ts';
import { nameLettering } from './labels.ts';
import { fontSize, lineWidth, noteSize, round, subscriptSize } from './notation.ts';
import { sceneOf, type Scene } from './scene.ts';
import {
  arcShapes,
  element,
  escape,
  labelShape,
  letters,
  movedTo,
  outlineShape,
  placeShape,
  squareShape,
} from './shapes.ts';

interface Picture {
  readonly net: Net;
  readonly layout: Layout;
  readonly name?: string;
}

/** What NetView's styles are to a page. */
const style = `
svg { fill: none; stroke: black; stroke-width: ${lineWidth}; stroke-linecap: round; stroke-linejoin: round }
text { fill: black; stroke: none; font-family: 'Times New Roman', Times, serif; font-size: ${fontSize}px; text-anchor: middle }
.label { font-style: italic } .note { font-size: ${noteSize}px } .right { text-anchor: start } .left { text-anchor: end }
.upright, .small { font-style: normal } .small { font-size: ${subscriptSize}px } .sign { font-size: 24px }
.body { fill: white; stroke-linejoin: miter } .filter { fill: black; stroke: none }
.outline { fill: #eee; stroke: none } .send, .number { fill: #666; stroke: none } .number { dominant-baseline: central }
`;

const shapesOf = ({ computers, places, squares, arcs }: Scene): string[] => [
  ...computers.map(outlineShape),
  ...places.map((place) => movedTo(place, placeShape(place), labelShape(place.label))),
  ...squares.map((square) => movedTo(square, squareShape(square), labelShape(square.label))),
  places.length > 0 ? arcShapes(arcs) : element('text', { y: 6, 'font-weight': 'bold' }, '0'),
];

/** A file that shows two nets and the sign between them, in black on white. It needs no style sheet and no font file. */
export function writeSvg(pictures: readonly [Picture, Picture], sign: string, title: string, conditions = ''): string {
  const gap = 56;
  const scenes = pictures.map(({ net, layout }) => sceneOf(net, layout));
  const [left, right] = scenes.map(({ bounds }) => bounds);
  const tallest = Math.max(left.height, right.height);
  const footLine = tallest + (pictures.some(({ name }) => name) ? 28 : 0);
  const drawn = left.width + gap + right.width;
  const [width, height] = [Math.max(drawn, 8 * conditions.length), footLine + (conditions ? 24 : 0)];
  const drawings = scenes.flatMap((scene, i) => {
    const { bounds } = scene;
    const start = i === 0 ? 0 : left.width + gap;
    const shift = { x: start - bounds.x, y: (tallest - bounds.height) / 2 - bounds.y };
    const { name } = pictures[i];
    const foot = { x: start + bounds.width / 2, y: tallest + 18 };
    return [
      movedTo(shift, `\n${shapesOf(scene).join('\n')}\n`),
      ...(name ? [element('text', { class: 'label', ...foot }, letters(nameLettering(name)))] : []),
    ];
  });
  const description = pictures.map(({ net }, i) => `On the ${i === 0 ? 'left' : 'right'}: ${describeNet(net)}`);
  const size = `width="${round(width)}" height="${round(height)}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${round(width)} ${round(height)}" role="img">`,
    `<title>${escape(title)}</title>`,
    `<desc>${escape(description.join(' '))}</desc>`,
    element('style', {}, style),
    `<rect ${size} fill="white" stroke="none"/>`,
    ...drawings,
    element('text', { class: 'sign', x: left.width + gap / 2, y: tallest / 2 + 7 }, escape(sign)),
    element('text', { class: 'note', x: width / 2, y: footLine + 16 }, escape(conditions)),
    '</svg>\n',
  ].join('\n');
}
