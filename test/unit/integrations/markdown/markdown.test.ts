import { describe, expect, test, vi } from 'vitest';
import config from '../../../../astro.config.mjs';
import { rehypeBase } from '../../../../src/integrations/markdown/markdown.ts';
import { renderMaths } from '../../../../src/loaders/claims/maths.ts';

test('links from the root get the base path, in Markdown and in tags', () => {
  const hrefs = ['/proof/', '#top', '//host/', 'https://host/'];
  const links = hrefs.map((href) => ({ type: 'element', properties: { href } }));
  const tag = { type: 'mdxJsxTextElement', name: 'a', attributes: [{ name: 'href', value: '/about/' }] };
  rehypeBase('/base/')({ type: 'root', children: [...links, tag] });
  expect(links.map(({ properties }) => properties.href)).toEqual(['/base/proof/', ...hrefs.slice(1)]);
  expect(tag.attributes[0].value).toBe('/base/about/');
});

describe('Markdown, as the build renders it', async () => {
  const { processor, shikiConfig } = config.markdown;
  const renderer = await processor.createRenderer({ syntaxHighlight: 'shiki', shikiConfig });

  test('knows the notation of the paper', async () => {
    const { code } = await renderer.render(String.raw`$\newchannel{a} \loser a \parallel a \distributor [b]$`);
    expect(code).toContain('<mtext>¤</mtext>');
  });

  test.each([String.raw`$\nonsense$`, '$a^b^c$', '$$\n\\frac{1\n$$'])('fails on %j', async (markdown) => {
    vi.spyOn(console, 'error').mockImplementationOnce(() => {});
    await expect(renderer.render(markdown)).rejects.toThrow('Bad TeX');
  });

  test('keeps code and maths with their punctuation, and lets only long ones break', async () => {
    const long = 'a => [b1, b2, b3, b4, b5, b6]';
    const { code } = await renderer.render(`So (\`a -> b\`), or \`${long}\`. Take $n$, then stop.`);
    expect(code).toContain('So <span class="glued">(<code>a -> b</code>),</span> or');
    expect(code).toContain(`<span class="glued long"><code>${long}</code>.</span> Take`);
    expect(code).toContain(renderMaths('Take $n$, then stop.').replace(/(?<=<span class="katex">).*/s, ''));
    for (const html of [code, renderMaths('Take $n$, then stop.')])
      expect(html).toContain('</span>,</span> then stop.');
  });

  test('highlights source', async () => {
    const { code } = await renderer.render('```net\nM = new inbox. l0 {p}-> inbox # note\n```');
    const tokens = [...code.matchAll(/token-([\w-]+)\)">([^<]*)/g)].map(([, kind, text]) => `${kind} ${text.trim()}`);
    expect(tokens).toEqual([
      'function M',
      'punctuation =',
      'keyword new',
      'punctuation .',
      'string {p}',
      'constant ->',
      'comment # note',
    ]);
  });
});
