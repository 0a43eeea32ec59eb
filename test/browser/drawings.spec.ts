import { expect, test } from '@playwright/test';
import { chapterPaths, statementPaths } from './support/pages.ts';

/** Runs in the page. The build places labels by estimate, so this measures the ink of the real fonts. */
function survey() {
  const context = document.createElement('canvas').getContext('2d');
  const pointsOf = (shape) =>
    Array.from({ length: Math.ceil(shape.getTotalLength() / 3) }, (_, i) =>
      DOMPoint.fromPoint(shape.getPointAtLength(3 * i)).matrixTransform(shape.getScreenCTM()),
    );
  function inkOf(run) {
    const { fontStyle, fontSize, fontFamily } = getComputedStyle(run);
    context.font = `${fontStyle} ${fontSize} ${fontFamily}`;
    const ink = context.measureText(run.textContent);
    const { x, y } = run.getStartPositionOfChar(0);
    const [from, to] = [
      new DOMPoint(x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent),
      new DOMPoint(x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent),
    ].map((corner) => corner.matrixTransform(run.getScreenCTM()));
    return { label: run.parentNode, from, to };
  }
  const meet = (a, b) => a.from.x < b.to.x && b.from.x < a.to.x && a.from.y < b.to.y && b.from.y < a.to.y;

  const nets = [...document.querySelectorAll('svg.net')].filter((net) => net.checkVisibility());
  const faults = nets.flatMap((net) => {
    const lines = [...net.querySelectorAll('.arc > path, .node > .body, .node > rect')].flatMap(pointsOf);
    const runs = [...net.querySelectorAll('tspan')].map(inkOf);
    const covering = runs.filter(
      (run) =>
        lines.some((point) => meet(run, { from: point, to: point })) ||
        runs.some((other) => other.label !== run.label && meet(run, other)),
    );
    const scale = net.getScreenCTM().a;
    const sizes = [...net.querySelectorAll('tspan')].map((run) => scale * parseFloat(getComputedStyle(run).fontSize));
    return [
      ...(Math.min(...sizes) < 12 ? [`has letters of ${Math.min(...sizes).toFixed(1)} px`] : []),
      ...covering.map(({ label }) => `${label.textContent} lies on something`),
      ...(scale < 0.5 ? [`shrunk to ${scale.toFixed(2)}`] : []),
      ...(net.querySelector('desc')?.textContent ? [] : ['no description']),
    ].map((fault) => `${net.getAttribute('aria-label')}: ${fault}`);
  });
  return { nets: nets.length, faults };
}

test.use({ javaScriptEnabled: false, viewport: { width: 390, height: 844 } });

for (const [kind, paths] of Object.entries({ chapter: chapterPaths, statement: statementPaths }))
  test(`every net on a ${kind} page is legible on a phone`, async ({ page }) => {
    let seen = 0;
    for (const path of paths) {
      await page.goto(path);
      await expect
        .poll(() => page.evaluate(() => document.body.offsetHeight > 0 && document.fonts.status))
        .toBe('loaded');
      const { nets, faults } = await page.evaluate(survey);
      expect.soft(faults, path).toEqual([]);
      seen += nets;
    }
    expect(seen).toBeGreaterThan(paths.length);
  });
