import type { APIRoute, GetStaticPaths } from 'astro';
import { certificateName, certifyStatement } from '../../../loaders/claims/certificate.ts';
import { getStatement, getStatements, membersOf, type Statement } from '../../../loaders/claims/claims.ts';
import { isCertified } from '../../../loaders/claims/naming.ts';

export const getStaticPaths: GetStaticPaths = () =>
  getStatements()
    .filter(isCertified)
    .flatMap((stated) =>
      (stated.family ? membersOf(stated).slice(stated.family.least) : [undefined]).map((n) => ({
        params: { id: stated.id, certificate: certificateName(stated, n) },
        props: { statement: getStatement(stated.id, n) },
      })),
    );

export const GET: APIRoute<{ statement: Statement }> = ({ props }) =>
  Response.json(certifyStatement(props.statement).certificate);
