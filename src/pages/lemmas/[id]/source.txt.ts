import type { APIRoute } from 'astro';
import { getStatements, writtenPageOf } from '../../../loaders/claims/claims.ts';

export const getStaticPaths = () => getStatements().map(({ id }) => ({ params: { id } }));

// A static host may name no charset. The byte-order mark tells the browser.
export const GET: APIRoute = ({ params }) => new Response(`\uFEFF${writtenPageOf(params.id!)}`);
