// The names that the search of the text misses or ranks badly: those of Coq and Isabelle, and the paper's numbers.
import type { Named } from '../components/site/frame/search.ts';
import { withBase } from '../components/ui/url.ts';
import { getStatements } from '../loaders/claims/claims.ts';
import { hrefOf, placesInPaper } from '../loaders/claims/naming.ts';
import { declarationsIn, getCoqFiles, pathOfDeclaration } from '../loaders/coq/development.ts';

export function GET() {
  const statements = getStatements().map(({ id, title, description, inPaper, isabelle }) => ({
    names: [id, ...(isabelle?.facts ?? []), ...placesInPaper(inPaper)],
    title,
    href: hrefOf(id),
    text: description,
  }));
  const declarations = getCoqFiles()
    .flatMap(declarationsIn)
    .map((declaration) => ({
      names: [declaration.name],
      title: `${declaration.file.name}.v › ${declaration.name}`,
      href: withBase(pathOfDeclaration(declaration)),
      text: declaration.text.replace(/\s+/g, ' ').replace(/(?<=^.{160}).+/, '…'),
    }));
  return Response.json([...statements, ...declarations] satisfies Named[]);
}
