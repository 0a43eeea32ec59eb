import { filterParts, type Filter, type FilterKind } from '../../language/constructs.ts';
import { emptyLayout, type Layout, type Point } from '../../net/layout.ts';
import type { Net } from '../../net/net.ts';
import { printDistributor } from '../../net/print.ts';
import { extentOf, countEach, positionsOf, rounded } from '../positions.ts';

/** The `toolspecific` elements that hold what a Petri net has no word for. */
export const tool = { name: 'commnet', version: 2 };

export const pixelsPerUnit = 80;

const escape = (text: string): string =>
  text.replace(/\p{C}/gu, ' ').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const named = (name: string): string => `<name><text>${escape(name)}</text></name>`;

/** Each element has the oldest version that can say it, so that older readers refuse only what they would misread. */
const own = (content: string, version = 1): string[] =>
  content ? [`<toolspecific tool="${tool.name}" version="${version}">${content}</toolspecific>`] : [];

const filterElements: Record<FilterKind, (name: string) => string[]> = {
  satisfies: (name) => own(`<filter predicate="${name}" negated="false"/>`),
  fails: (name) => own(`<filter predicate="${name}" negated="true"/>`),
  once: (name) => own(`<filter memory="${name}"/>`, 2),
};

function filterElement(filter: Filter): string[] {
  const { kind, name } = filterParts(filter);
  return filterElements[kind](escape(name));
}

const element = (name: string, attributes: string, children: readonly string[]): string[] => [
  `<${name} ${attributes}>`,
  ...children.map((line) => `  ${line}`),
  `</${name}>`,
];

/** One net as a place/transition net of ISO/IEC 15909-2. Losers and duplicators are transitions like any other. */
export function writePnml(net: Net, layout: Layout = emptyLayout, title = 'N'): string {
  const positions = positionsOf(net, layout);
  const { left, top } = extentOf([
    ...net.channels.map(({ name }) => positions.channel(name)),
    ...net.distributors.map(positions.distributor),
  ]);
  const origin = { x: Math.floor(left) - 1, y: Math.ceil(top) + 1 };
  const pixels = (units: number) => rounded(units * pixelsPerUnit);
  const graphics = ({ x, y }: Point) =>
    `<graphics><position x="${pixels(x - origin.x)}" y="${pixels(origin.y - y)}"/></graphics>`;
  const ids = new Map(net.channels.map(({ name }, i) => [name, `p${i}`]));

  const places = net.channels.flatMap(({ name, local }) => {
    const position = positions.channel(name);
    const extras = (local ? '<local/>' : '') + (position.label ? `<label side="${position.label}"/>` : '');
    return element('place', `id="${ids.get(name)}"`, [named(name), graphics(position), ...own(extras)]);
  });
  const transitions = net.distributors.flatMap((distributor, i) => {
    const { filter } = distributor;
    return element('transition', `id="t${i}"`, [
      named(printDistributor(distributor)),
      graphics(positions.distributor(distributor)),
      ...(filter ? filterElement(filter) : []),
    ]);
  });
  const arcs = net.distributors.flatMap(({ source, targets }, i) => [
    `<arc id="a${i}" source="${ids.get(source)}" target="t${i}"/>`,
    ...[...countEach(targets)].map(([target, weight], j) => {
      const rest = weight === 1 ? '/>' : `><inscription><text>${weight}</text></inscription></arc>`;
      return `<arc id="a${i}-${j}" source="t${i}" target="${ids.get(target)}"${rest}`;
    }),
  ]);
  const document = element(
    'pnml',
    'xmlns="http://www.pnml.org/version-2009/grammar/pnml"',
    element('net', 'id="net" type="http://www.pnml.org/version-2009/grammar/ptnet"', [
      named(title),
      ...own(`<origin x="${origin.x}" y="${origin.y}"/>`),
      ...element('page', 'id="page"', [...places, ...transitions, ...arcs]),
    ]),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${document.join('\n')}\n`;
}
