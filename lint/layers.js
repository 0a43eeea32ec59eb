// What each part of src/ may import, besides its own files. A part that is not listed here imports nothing.
//
// `engine` stands for everything under it. `widgets/*` makes a part of each folder there, so none imports another.
// `npm:NAME` is a package, `npm:*` any package, and `node:*` any of Node's modules.

const engine = (...parts) => parts.map((part) => `engine/${part}`);
const components = (...parts) => parts.map((part) => `components/${part}`);

const inBrowser = ['engine', 'npm:*'];
const belowPanels = components('ui', 'background', 'drawing', 'checking', 'source', 'player', 'bench');
const atBuildTime = [...inBrowser, 'components', 'content/data', 'node:*'];

export const layers = {
  // A verdict rests on these three.
  'engine/language': [],
  'engine/net': engine('language'),
  'engine/kernel': engine('language', 'net'),

  'engine/search': engine('net', 'kernel'),
  'engine/check.ts': engine('net', 'kernel', 'search'),
  'engine/findings.ts': engine('net', 'kernel', 'search'),
  'engine/explanation': engine('language', 'net', 'kernel', 'check.ts', 'findings.ts'),
  'engine/game': engine('net', 'kernel', 'search'),
  'engine/editing': engine('language', 'net'),
  'engine/topology': engine('language', 'net'),
  'engine/calculus': engine('language', 'net'),
  'engine/rewriting': engine('language', 'net', 'explanation'),
  'engine/layout': [...engine('net'), 'npm:@dagrejs/dagre', 'npm:d3-force'],
  'engine/formats': [
    ...engine('language', 'net', 'editing', 'topology', 'layout'),
    'npm:@rgrove/parse-xml',
    'npm:d3-dsv',
    'npm:dotparser',
    'npm:fflate',
  ],
  'engine/index.ts': ['engine'],

  cli: ['engine', 'node:*', '../package.json'],

  'components/ui': ['npm:*'],
  'components/background': inBrowser,
  'components/drawing': [...inBrowser, ...components('ui')],
  'components/checking': [...inBrowser, ...components('ui')],
  'components/source': [...inBrowser, ...components('ui', 'drawing')],
  'components/player': [...inBrowser, ...components('ui', 'drawing')],
  'components/computers': [...inBrowser, ...components('ui', 'drawing')],
  'components/bench': [...inBrowser, ...components('ui', 'background', 'drawing', 'checking', 'source')],
  'components/panels/*': [...inBrowser, ...belowPanels],
  'components/workbench': [...inBrowser, ...belowPanels, ...components('panels')],
  'components/widgets/*': [...inBrowser, ...belowPanels, ...components('computers', 'workbench')],
  'components/site': ['npm:*', ...components('ui')],

  'content/data': [...inBrowser, 'components'],
  build: atBuildTime,
  pages: [...atBuildTime, 'build'],
  'content.config.ts': ['npm:*', 'build'],
  'env.d.ts': ['npm:*'],
};
