import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { layers } from './layers.js';

const root = join(import.meta.dirname, '..', 'src');

const inSrc = (path) => relative(root, path).replaceAll(sep, '/');
const isWithin = (path, part) => path === part || path.startsWith(`${part}/`);

/** The part that a file belongs to, and what that may import. */
function partOf(file) {
  for (const [key, allowed] of Object.entries(layers)) {
    const part = key.replace('*', file.split('/')[key.split('/').length - 1]);
    if (isWithin(file, part)) return { part, allowed };
  }
  return { part: file, allowed: [] };
}

/** A specifier as the list writes it. */
function targetOf(specifier, filename) {
  if (/^[./]/.test(specifier)) return inSrc(resolve(dirname(filename), specifier.replace(/\?.*/, '')));
  return isBuiltin(specifier) ? 'node:*' : `npm:${specifier}`;
}

/** Rejects every import that layers.js does not allow: static, dynamic, of a type, or of a worker by its URL. */
export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { part, allowed } = partOf(inSrc(context.filename));

    function inspect(node) {
      const specifier = node.type === 'TemplateLiteral' ? node.quasis[0].value.cooked : node.value;
      if (typeof specifier !== 'string') return context.report({ node, message: 'Write out what is imported.' });
      const target = targetOf(specifier, context.filename);
      const permits = (entry) => isWithin(target, entry) || (entry === 'npm:*' && target.startsWith('npm:'));
      if (![part, ...allowed].some(permits))
        context.report({ node, message: `lint/layers.js does not let ${part} import ${target}.` });
    }

    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration[source], TSImportType': (
        node,
      ) => inspect(node.source),
      "NewExpression[callee.name='URL'][arguments.1.object.type='MetaProperty']": (node) => inspect(node.arguments[0]),
    };
  },
};
