// What each part of src/ may import, besides its own files. A part that is not listed here imports nothing.
//
// `engine` stands for everything under it. `widgets/*` makes a part of each folder there, so none imports another.
// `npm:NAME` is a package, `npm:*` any package, and `node:*` any of Node's modules.

const engine = (...parts) => parts.map((part) => `engine/${part}`);
const components = (...parts) => parts.map((part) => `components/${part}`);

const inBrowser = ['engine', 'npm:*'];
const belowFigure = components('ui', 'workers', 'verdict', 'drawing', 'editor', 'player', 'game', 'prover');
const atBuildTime = [...inBrowser, 'components', 'content/data', 'node:*'];

export const layers = {
  // A verdict rests on these three.
  'engine/language': [],
  'engine/net': engine('language'),
  'engine/kernel': engine('language', 'net'),

  'engine/strong-components.ts': [],
  'engine/search': engine('language', 'net', 'kernel', 'strong-components.ts'),
  'engine/check.ts': engine('net', 'kernel', 'search'),
  'engine/findings.ts': engine('net', 'kernel', 'search'),
  'engine/explanation': engine('language', 'net', 'kernel', 'check.ts', 'findings.ts'),
  'engine/coq': [...engine('language', 'net', 'kernel'), 'npm:fflate'],
  'engine/game': engine('net', 'kernel', 'search'),
  'engine/editing': engine('language', 'net'),
  'engine/topology': engine('language', 'net', 'strong-components.ts'),
  'engine/calculus': engine('language', 'net'),
  'engine/rewriting': engine('language', 'net', 'explanation'),
  'engine/layout': [...engine('net'), 'npm:@dagrejs/dagre', 'npm:d3-force'],
  'engine/formats': [
    ...engine('language', 'net', 'editing', 'topology', 'layout'),
    'npm:@rgrove/parse-xml',
    'npm:d3-dsv',
    'npm:entities',
    'npm:fflate',
  ],
  'engine/index.ts': ['engine'],

  cli: ['engine', 'node:*', '../package.json', '../proofs'],

  'components/ui': ['npm:*'],
  'components/maths': ['npm:*'],
  'components/workers': [...inBrowser, ...components('ui')],
  'components/verdict': [...inBrowser, ...components('ui', 'workers')],
  'components/drawing': [...inBrowser, ...components('ui')],
  'components/editor': [...inBrowser, ...components('ui', 'drawing')],
  'components/player': [...inBrowser, ...components('ui', 'drawing')],
  'components/game': [...inBrowser, ...components('ui', 'workers', 'verdict', 'drawing', 'player')],
  'components/prover': [...inBrowser, ...components('ui', 'workers', 'verdict', 'drawing')],
  'components/computers': [...inBrowser, ...components('ui', 'drawing')],
  'components/figure/state': [...inBrowser, ...belowFigure],
  'components/figure/panels/*': [...inBrowser, ...belowFigure, ...components('figure/state')],
  'components/figure/view': [...inBrowser, ...belowFigure, ...components('figure')],
  'components/widgets/*': [...inBrowser, ...belowFigure, ...components('computers', 'figure/state', 'figure/view')],
  'components/site': ['npm:*', ...components('ui')],

  'content/data': [...inBrowser, 'components'],
  integrations: ['npm:*', 'node:*'],
  loaders: [...atBuildTime, 'integrations/markdown'],
  'page-components': [...atBuildTime, 'loaders'],
  pages: [...atBuildTime, 'loaders', 'page-components'],
  'content.config.ts': ['npm:*', 'loaders'],
  'env.d.ts': ['npm:*'],
};
