// The nets before and after a step, for print and for a browser without scripts. Nobody else has to load them.
import type { APIRoute } from 'astro';
import { writeSvg } from '../../components/drawing/svg.ts';
import { computerLayout } from '../../engine/layout/computers.ts';
import { getDerivation } from '../../page-components/proof/derivation.ts';

export const getStaticPaths = () => getDerivation().steps.map((_, index) => ({ params: { number: `${index + 1}` } }));

export const GET: APIRoute = ({ params }) => {
  const number = Number(params.number);
  const picture = (index: number) => ({ net: getDerivation().figures[index], layout: computerLayout });
  const svg = writeSvg([picture(number - 1), picture(number)], '≈', `Step ${number} of the proof`);
  return new Response(svg, { headers: { 'Content-Type': 'image/svg+xml' } });
};
