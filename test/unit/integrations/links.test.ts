import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import config from '../../../astro.config.mjs';
import { deadLinks } from '../../../src/integrations/links.ts';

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
});
