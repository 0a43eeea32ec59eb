import type { APIRoute, GetStaticPaths } from 'astro';
import { certifyStatement } from '../../../loaders/claims/certificate.ts';
import { getStatements, type Statement } from '../../../loaders/claims/claims.ts';
import { isCertified } from '../../../loaders/claims/naming.ts';

export const getStaticPaths: GetStaticPaths = () =>
  getStatements()
    .filter(isCertified)
    .map((statement) => ({ params: { id: statement.id }, props: { statement } }));

export const GET: APIRoute<{ statement: Statement }> = ({ props }) =>
  Response.json(certifyStatement(props.statement).certificate);
