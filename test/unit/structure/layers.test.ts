import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === 'commnet/layers' });

async function complaints(file, text) {
  const [{ messages }] = await eslint.lintText(text, { filePath: `src/${file}` });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

const script = (code) => `<script lang="ts">${code}</script>`;

test.each([
  ['engine/kernel/a.ts', 'import "../explanation/phrase.ts";'],
  ['engine/kernel/a.ts', 'import type { A } from "../editing/text.ts";'],
  ['engine/kernel/a.ts', 'export * from "../topology/graph.ts";'],
  ['engine/kernel/a.ts', 'export { a } from "./../net/../search/base.ts";'],
  ['engine/kernel/a.ts', 'type A = import("../check.ts").Result;'],
  ['engine/kernel/deep/a.ts', 'await import("../../search/base.ts");'],
  ['engine/kernel/a.ts', 'await import(name);'],
  ['engine/kernel/a.ts', 'import "fflate";'],
  ['engine/formats/a.ts', 'import "fs";'],
  ['engine/unlisted/a.ts', 'import "../net/net.ts";'],
  ['engine/net-two/a.ts', 'import "../language/term.ts";'],
  ['components/unlisted/A.svelte', script('import "../ui/url.ts";')],
  ['components/ui/A.svelte', script('import "../../engine/net/net.ts";')],
  ['components/ui/A.astro', '---\nimport "../drawing/scene.ts";\n---\n'],
  ['components/site/A.astro', '<script>\nimport "../../integrations/links.ts";\n</script>\n'],
  ['components/drawing/a.ts', 'new URL("../workers/checking/check.worker.ts", import.meta.url);'],
  ['components/drawing/a.ts', 'import "node:fs";'],
  ['components/figure/panels/run/A.svelte', script('import "../game/table.ts";')],
  ['components/widgets/one/a.ts', 'import "../two/a.ts";'],
  ['components/widgets/one/a.ts', 'import "../../../content/data/a.ts";'],
  ['content/data/a.ts', 'import "../../loaders/claims/claims.ts";'],
])('the linter rejects in %s: %s', async (file, text) =>
  expect(await complaints(file, text)).toEqual(['commnet/layers']),
);

test.each([
  ['engine/kernel/a.ts', 'import "../net/net.ts"; import "./steps.ts";'],
  ['engine/formats/pnml/a.ts', 'import "../draft.ts"; import "fflate";'],
  ['components/widgets/one/A.svelte', script('import "./a.ts"; import "../../figure/view/ClaimFigure.svelte";')],
  ['page-components/A.astro', '---\nimport "node:fs";\nimport "../content/data/a.ts";\n---\n'],
])('the linter allows in %s: %s', async (file, text) => expect(await complaints(file, text)).toEqual([]));
