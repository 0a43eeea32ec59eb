import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { iframeCode } from '../../../../src/components/figure/panels/share/iframe.ts';

test('names and the address stay text in the code of a frame', () => {
  const [address, left] = ['https://example.org/a&b/embed/#v1.x', `P' "<b>&amp;`];
  const { document } = parseHTML(`<main>${iframeCode(address, { left, right: 'Q' })}</main>`);
  const [frame, ...others] = document.querySelectorAll('main *');
  expect([frame.getAttribute('src'), others]).toEqual([address, []]);
  expect(frame.getAttribute('title')).toContain(left);
});
