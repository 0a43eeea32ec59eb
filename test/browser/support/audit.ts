// Each audit lists the faults of a page as it stands.
import AxeBuilder from '@axe-core/playwright';
import { clashes } from '../../clashes.ts';

/** What axe finds against WCAG 2.2 AA, or against the given rules alone, on the page or within a selector. */
export async function violations(page, { rules, within } = {}) {
  // A formula's drawing is hidden from assistive tools, takes the colour of its text, and would double the time.
  const axe = new AxeBuilder({ page })
    .exclude('.katex-html')
    .setLegacyMode()
    .options({ resultTypes: ['violations'] });
  if (within) axe.include(within);
  if (rules) axe.withRules(rules);
  else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
  const results = await axe.analyze();
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

/** Nets with no text alternative, verdicts that are not announced in words, and things that only a pointer can press. */
export const barriers = (page) =>
  page.evaluate(() => {
    const shown = (selector) => [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility());
    const invites = (element) => getComputedStyle(element).cursor === 'pointer';
    const faults = {
      'no text alternative': shown('svg.net').filter(
        (net) => !net.closest('[aria-hidden=true]') && !(net.ariaLabel && net.querySelector('desc')?.textContent),
      ),
      'not in words': shown('[data-verdict]').filter((e) => !e.textContent.includes(e.dataset.verdict)),
      'not announced': shown('astro-island [data-verdict]').filter((e) => !e.closest('[role=status], [aria-live]')),
      'out of the keyboard’s reach': shown('main *').filter(
        (e) =>
          invites(e) && !invites(e.parentElement) && !e.closest('a, button, summary, label, input, select, [tabindex]'),
      ),
    };
    return Object.entries(faults).flatMap(([fault, all]) => all.map((e) => `${fault}: ${e.outerHTML.slice(0, 160)}`));
  });

/** Runs in the page. The build places labels by estimate, so this measures the ink of the real fonts. */
function inkOfNets() {
  const context = document.createElement('canvas').getContext('2d');
  function pointsOf(shape) {
    const toScreen = shape.getScreenCTM();
    return Array.from({ length: Math.ceil(shape.getTotalLength() / 4) }, (_, i) => {
      const { x, y } = shape.getPointAtLength(4 * i).matrixTransform(toScreen);
      return { x, y };
    });
  }
  function runsOf(label, owner) {
    let start = 0;
    return [...label.childNodes].map((run) => {
      const { fontStyle, fontSize, fontFamily } = getComputedStyle(run.tagName ? run : label);
      context.font = `${fontStyle} ${fontSize} ${fontFamily}`;
      const ink = context.measureText(run.textContent);
      const at = label.getStartPositionOfChar(start);
      start += run.textContent.length;
      const [{ x, y }, to] = [
        new DOMPoint(at.x - ink.actualBoundingBoxLeft, at.y - ink.actualBoundingBoxAscent),
        new DOMPoint(at.x + ink.actualBoundingBoxRight, at.y + ink.actualBoundingBoxDescent),
      ].map((corner) => corner.matrixTransform(label.getScreenCTM()));
      return { id: label.textContent, owner, x, y, width: to.x - x, height: to.y - y };
    });
  }
  return [...document.querySelectorAll('svg.net')]
    .filter((net) => net.checkVisibility())
    .map((net) => ({
      title: net.ariaLabel,
      sizes: [...net.querySelectorAll('.label, tspan')].map(
        (run) => net.getScreenCTM().a * parseFloat(getComputedStyle(run).fontSize),
      ),
      labels: [...net.querySelectorAll('.node > text:not(.tally), .arc text')].flatMap(runsOf),
      lines: [{ id: 'line', points: [...net.querySelectorAll('.arc > path, .node > .body')].flatMap(pointsOf) }],
    }));
}

/** Labels that lie on a line or on another label, as the browser sets them, and letters that are too small. */
export const illegible = async (page) =>
  (await page.evaluate(inkOfNets)).flatMap(({ title, sizes, labels, lines }) => [
    ...(Math.min(...sizes) < 12 ? [`letters of ${Math.min(...sizes).toFixed(1)} px in ${title}`] : []),
    ...new Set(clashes(labels, lines).map(([label]) => `${label} in ${title}`)),
  ]);
