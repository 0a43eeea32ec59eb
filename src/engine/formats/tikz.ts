import { netsOf, type Claim, type Sides } from '../net/claim.ts';
import type { Layout, Point } from '../net/layout.ts';
import { distributorKey, markOf, marksByChannel, type Net } from '../net/net.ts';
import { signToTex } from './latex.ts';
import { extentOf, countEach, positionsOf, rounded } from './positions.ts';
import { bendPast, labelPlacer, type Segment } from './routing.ts';
import { filterToTex, nameToTex, unicodeLetterMacro } from './tex-name.ts';

const styles = String.raw`  place/.style={circle, draw, semithick, minimum size=5.5mm, inner sep=0pt},
  local/.style={double},
  transition/.style={rectangle, draw, semithick, minimum size=3.5mm, inner sep=0pt},
  arc/.style={semithick, >={Straight Barb[angle=90:2pt]}},
  pre/.style={arc, <-, shorten <=1pt},
  post/.style={arc, ->, shorten >=1pt},
  every label/.style={inner sep=2pt}`;

/** Centimetres to a unit, as in the paper. */
const unit = 1.3;
/** In centimetres. TeX cannot measure more than 575, and bent arcs need room too. */
const widestPage = 150;

function figureOf(net: Net, layout: Layout) {
  const positions = positionsOf(net, layout);
  const boxes = net.distributors.filter((d) => !markOf(d));
  const nodes = [...net.channels.map(({ name }) => positions.channel(name)), ...boxes.map(positions.distributor)];
  const bounds = extentOf(nodes);
  const marked = marksByChannel(net.distributors);
  const arcs = boxes.flatMap((box) =>
    [box.source, ...box.targets].map((name): Segment => [positions.distributor(box), positions.channel(name)]),
  );

  /** The commands, for a left edge at `left` and a middle at height 0. */
  function draw(prefix: string, left: number, shrink: number): string[] {
    const at = ({ x, y }: Point) =>
      `at (${rounded((x - bounds.left + left) * shrink)}, ${rounded((y - (bounds.top + bounds.bottom) / 2) * shrink)})`;
    const ids = new Map(net.channels.map(({ name }, i) => [name, `${prefix}-${/^\w+$/.test(name) ? name : i}`]));
    const sideOf = labelPlacer(arcs);
    const places = net.channels.map(({ name, local }) => {
      const position = positions.channel(name);
      const label = `label={${sideOf(position)}:{$${nameToTex(name)}$}}`;
      const mark = marked.has(name) ? `$${marked.get(name)}$` : '';
      return `\\node [place, ${local ? 'local, ' : ''}${label}] (${ids.get(name)}) ${at(position)} {${mark}};`;
    });
    const transitions = boxes.map((box) => {
      const { source, targets, filter } = box;
      const position = positions.distributor(box);
      const bends = layout.distributors.get(distributorKey(box))?.bends;
      const edges = [...countEach([source, ...targets])].flatMap(([name, count]) => {
        // TikZ draws every edge from the square, so the one from the source runs against the packet.
        const given = name === source ? -(bends?.[0] ?? 0) : bends?.[1];
        const middle = given || bendPast(position, positions.channel(name), nodes);
        return Array.from({ length: count }, (_, i) => {
          const bend = Math.round(middle + (i - (count - 1) / 2) * Math.min(30, 150 / count));
          const bent = bend === 0 ? '' : `, bend ${bend > 0 ? 'left' : 'right'}=${Math.abs(bend)}`;
          return ` edge [${name === source && i === 0 ? 'pre' : 'post'}${bent}] (${ids.get(name)})`;
        });
      });
      const guard = filter && `, label={[font=\\footnotesize]${sideOf(position)}:{$\\{${filterToTex(filter)}\\}$}}`;
      return `\\node [transition${guard ?? ''}] ${at(position)} {}${edges.join('')};`;
    });
    return [...places, ...transitions];
  }

  const margin = 0.5 + 0.15 * net.channels.reduce((longest, { name }) => Math.max(longest, [...name].length), 2);
  return { draw, margin, width: bounds.right - bounds.left + 2 * margin, height: bounds.top - bounds.bottom + 2 };
}

/**
 * A LaTeX document that draws the two nets on a page of their size. The sign between them shows the verdict, and has
 * a question mark if there is none.
 */
export function writeTikz(claim: Claim, layouts: Sides<Layout>, verdict?: string): string {
  const nets = netsOf(claim);
  const left = figureOf(nets.left, layouts.left);
  const right = figureOf(nets.right, layouts.right);
  const [width, height] = [left.width + 1 + right.width, Math.max(left.height, right.height)];
  const shrink = Math.min(1, widestPage / unit / Math.max(width, height));
  const page = (units: number) => `${rounded(units * unit * shrink + 3, 1)}cm`;
  const [middle, foot] = [(left.width + 0.5) * shrink, (-height / 2) * shrink].map((length) => rounded(length));
  const conditions = claim.semantics === 'async' ? [`\\node at (${middle}, ${foot}) {(asynchronous semantics)};`] : [];
  const body = [
    ...left.draw('left', left.margin, shrink),
    '',
    `\\node at (${middle}, 0) {$${signToTex(claim.relation, verdict)}$};`,
    ...conditions,
    '',
    ...right.draw('right', left.width + 1 + right.margin, shrink),
  ].join('\n');
  return String.raw`\documentclass{article}
\usepackage[paperwidth=${page(width)}, paperheight=${page(height)}, margin=5mm]{geometry}
\usepackage{amsmath}
\usepackage{tikz}
\usetikzlibrary{arrows.meta}${body.includes('\\unicodeletter') ? `\n${unicodeLetterMacro}` : ''}
\pagestyle{empty}

\begin{document}
\centering
\vspace*{\fill}

% The notation of Jeltsch and Diaz, "Correctness of Broadcast via Multicast: Graphically and Formally".
\begin{tikzpicture}[
  scale=${unit},
${styles}
]
${body}
\end{tikzpicture}

\vspace*{\fill}
\end{document}
`;
}
