import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import config from '../../../astro.config.mjs';
import { addressFrom } from '../../../src/integrations/address.ts';
import { deadLinks } from '../../../src/integrations/links.ts';
import { rehypeBase } from '../../../src/integrations/markdown/markdown.ts';
import { renderMaths } from '../../../src/loaders/claims/maths.ts';

function siteWith(link) {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'index.html': `<html><body><a id="top" href="${link}">link</a></body></html>`,
    'proof/index.html': '<html><body><h2 id="þ-calculus"></h2></body></html>',
    'playground/index.html': '<html><body></body></html>',
    'data.json': '{}',
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

describe('links', () => {
  test.each([
    '/base/',
    '#top',
    'proof/',
    '/base/proof/#þ-calculus',
    '/base/data.json',
    '/base/playground/#draft',
    'https://doi.org/x',
  ])('%s is alive', (link) => {
    expect(deadLinks(siteWith(link), '/base/')).toEqual([]);
  });

  test.each([
    ['/base/gone/', 'leads to no page'],
    ['/base/proof/#gone', 'leads to no anchor'],
    ['#gone', 'leads to no anchor'],
    ['/proof/', 'lacks the base path /base/'],
    ['/base/proof', 'lacks its final slash'],
    ['https://', 'is not an address'],
  ])('%s %s', (link, fault) => {
    expect(deadLinks(siteWith(link), '/base/')).toEqual([`index.html: ${link} ${fault}`]);
  });

  test('a dead one fails the build', () => {
    const { hooks } = config.integrations.find(({ name }) => name === 'check-links');
    expect(() => hooks['astro:build:done']({ dir: pathToFileURL(siteWith('gone/')) })).toThrow(
      'gone/ leads to no page',
    );
  });

  test('those from the root get the base path, in Markdown and in tags', () => {
    const hrefs = ['/proof/', '#top', '//host/', 'https://host/'];
    const links = hrefs.map((href) => ({ type: 'element', properties: { href } }));
    const tag = { type: 'mdxJsxTextElement', name: 'a', attributes: [{ name: 'href', value: '/about/' }] };
    rehypeBase('/base/')({ type: 'root', children: [...links, tag] });
    expect(links.map(({ properties }) => properties.href)).toEqual(['/base/proof/', ...hrefs.slice(1)]);
    expect(tag.attributes[0].value).toBe('/base/about/');
  });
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

test('bad TeX in a statement fails too, and its text stays text', () => {
  expect(() => renderMaths(String.raw`$\nonsense$`)).toThrow('Undefined control sequence');
  expect(() => renderMaths('For $n, then')).toThrow('has no partner');
  expect(renderMaths('a <b> & c')).toBe('a &lt;b> &amp; c');
});

describe('the address', () => {
  test.each([
    [{}, undefined, '/'],
    [{ SITE_URL: '', BASE_PATH: '' }, undefined, '/'],
    [{ BASE_PATH: 'a/b' }, undefined, '/a/b/'],
    [{ SITE_URL: 'https://example.org' }, 'https://example.org', '/'],
    [{ SITE_URL: 'https://example.org/a' }, 'https://example.org', '/a/'],
    [{ SITE_URL: 'https://example.org/a/', BASE_PATH: '/b/' }, 'https://example.org', '/b/'],
  ])('is read from %j', (env, site, base) => {
    expect(addressFrom(env)).toEqual({ site, base });
  });

  test('is refused if it is none', () => {
    expect(() => addressFrom({ SITE_URL: 'example.org' })).toThrow('SITE_URL must start with https://');
    expect(() => addressFrom({ BASE_PATH: 'https://example.org/a' })).toThrow('BASE_PATH must be a path');
  });
});
