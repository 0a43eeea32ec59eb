import type { APIRoute, GetStaticPaths } from 'astro';
import { certifyStatement } from '../../../build/claims/certificate.ts';
import { getStatements, type Statement } from '../../../build/claims/claims.ts';
import { isCertified } from '../../../build/claims/naming.ts';

export const getStaticPaths: GetStaticPaths = () =>
  getStatements()
    .filter(isCertified)
    .map((statement) => ({ params: { id: statement.id }, props: { statement } }));

export const GET: APIRoute<{ statement: Statement }> = ({ props }) =>
  Response.json(certifyStatement(props.statement).certificate);
