import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { compacted } from '../../../src/build/compact.ts';

const propsOf = (html) => parseHTML(html).document.querySelector('astro-island').getAttribute('props');

test('an island gets the same props from fewer bytes, and nothing else changes', () => {
  const prose = '<p title="&quot;">props="&quot;"</p>';
  const html = `<astro-island uid="a" props="{&quot;a&quot;:&quot;M' &#39;&amp;quot; &lt;&quot;}" ssr>${prose}</astro-island>`;
  expect(propsOf(compacted(html))).toBe(propsOf(html));
  expect(compacted(html).length).toBeLessThan(html.length);
  expect(compacted(html)).toContain(prose);
});
