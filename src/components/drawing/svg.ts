import type { Layout } from '../../engine/net/layout.ts';
import type { Net } from '../../engine/net/net.ts';
import { describeNet } from './describe.ts';
import { centreOf, pointAt, type Point } from '../../engine/layout/geometry.ts';
import { baseline, nameLettering, runsOf, type Label, type Lettering } from './labels.ts';
import { arrowPath, coordinates, filterPath, lineWidth, markPaths, ringGap } from './notation.ts';
import { leaderDashes, round, squareSide } from './notation.ts';
import { sceneOf, type Scene } from './scene.ts';

interface Picture {
  readonly net: Net;
  readonly layout: Layout;
  readonly name?: string;
}

const escape = (text: string): string => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const at = (point: Point, content: string): string => `<g transform="translate(${coordinates(point)})">${content}</g>`;

const text = ({ x, y }: Point, content: string, attributes = ''): string =>
  `<text x="${round(x)}" y="${round(y)}" fill="black" stroke="none"${attributes}>${content}</text>`;

const spans = (lettering: Lettering): string =>
  runsOf(lettering)
    .map(
      (run) =>
        `<tspan dy="${run.dy}" font-size="${run.size}"${run.italic ? ' font-style="italic"' : ''}>${escape(run.text)}</tspan>`,
    )
    .join('');

function lettering(label: Label | undefined): string {
  if (!label) return '';
  const { x, y } = centreOf(label.box);
  const leader = label.leader ? `<path d="${label.leader}" stroke-dasharray="${leaderDashes}"/>` : '';
  return leader + text({ x, y: y + baseline }, spans(label));
}

function shapesOf({ places, squares, arcs }: Scene): string[] {
  const half = squareSide / 2;
  const box = `<rect x="${-half}" y="${-half}" width="${squareSide}" height="${squareSide}" stroke-linejoin="miter"/>`;
  return [
    ...(places.length === 0 ? [text({ x: 0, y: 6 }, '0', ' font-size="18" font-weight="bold"')] : []),
    ...places.map((place) => {
      const rings = [place.radius, ...(place.local ? [place.radius - ringGap] : [])].map(
        (radius) => `<circle r="${radius}"/>`,
      );
      const mark = place.mark ? `<path d="${markPaths[place.mark]}"/>` : '';
      return at(place, rings.join('') + mark + lettering(place.label));
    }),
    ...squares.map((square) => {
      const { filter } = square.distributor;
      const inside = filter ? `<path d="${filterPath(filter)}" fill="black" stroke="none"/>` : '';
      return at(square, box + inside + lettering(square.label));
    }),
    ...arcs.map(
      ({ curve, label }) => `<path d="${arrowPath(curve)}"/>${label ? at(pointAt(curve, 0.5), lettering(label)) : ''}`,
    ),
  ];
}

/** A file that shows two nets and the sign between them, in black on white. It needs no style sheet and no font file. */
export function writeSvg(pictures: readonly [Picture, Picture], sign: string, title: string): string {
  const gap = 56;
  const scenes = pictures.map(({ net, layout }) => sceneOf(net, layout));
  const [left, right] = scenes.map(({ bounds }) => bounds);
  const tallest = Math.max(left.height, right.height);
  const [width, height] = [left.width + gap + right.width, tallest + (pictures.some(({ name }) => name) ? 28 : 0)];
  const drawings = scenes.flatMap((scene, i) => {
    const { bounds } = scene;
    const start = i === 0 ? 0 : left.width + gap;
    const shift = { x: start - bounds.x, y: (tallest - bounds.height) / 2 - bounds.y };
    const { name } = pictures[i];
    const foot = { x: start + bounds.width / 2, y: tallest + 18 };
    return [at(shift, `\n${shapesOf(scene).join('\n')}\n`), ...(name ? [text(foot, spans(nameLettering(name)))] : [])];
  });
  const description = pictures.map(({ net }, i) => `On the ${i === 0 ? 'left' : 'right'}: ${describeNet(net)}`);
  const size = `width="${round(width)}" height="${round(height)}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${round(width)} ${round(height)}" role="img">`,
    `<title>${escape(title)}</title>`,
    `<desc>${escape(description.join(' '))}</desc>`,
    `<rect ${size} fill="white"/>`,
    `<g fill="none" stroke="black" stroke-width="${lineWidth}" stroke-linecap="round" stroke-linejoin="round"` +
      ` font-family="'Times New Roman', Times, serif" text-anchor="middle">`,
    ...drawings,
    text({ x: left.width + gap / 2, y: tallest / 2 + 7 }, escape(sign), ' font-size="24"'),
    '</g>',
    '</svg>\n',
  ].join('\n');
}
