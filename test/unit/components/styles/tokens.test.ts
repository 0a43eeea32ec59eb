import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const css = readFileSync('src/components/styles/tokens.css', 'utf8');
const tokens = [...css.matchAll(/--([\w-]+): light-dark\((#\w{6}), (#\w{6})\)/g)];

function luminance(hex) {
  const [r, g, b] = hex.match(/\w\w/g).map((byte) => parseInt(byte, 16) / 255);
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

describe.each([
  ['light', 2],
  ['dark', 3],
])('in the %s theme', (_, column) => {
  const colours = new Map(tokens.map((token) => [token[1], token[column]]));
  const named = (pattern) => [...colours.keys()].filter((name) => pattern.test(name));
  const contrast = (...names) => {
    const [high, low] = names.map((name) => luminance(colours.get(name)) + 0.05).sort((a, b) => b - a);
    return high / low;
  };

  test('every colour of text meets AA on every paper and every wash', () => {
    const inks = named(/^(?!paper|rule|.*wash)/);
    expect(inks).toEqual(expect.arrayContaining(['ink-faint', 'different', 'tone-7']));
    const weak = inks.flatMap((ink) =>
      named(/^paper|wash$/)
        .filter((paper) => contrast(ink, paper) < 4.5)
        .map((paper) => `${ink} on ${paper}`),
    );
    expect(weak).toEqual([]);
  });

  test('the outline of a field stands out from every paper', () => {
    for (const paper of named(/^paper/)) expect(contrast('rule-strong', paper)).toBeGreaterThanOrEqual(3);
  });
});
