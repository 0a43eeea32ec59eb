import { describe, expect, test } from 'vitest';
import { addressFrom } from '../../../src/integrations/address.ts';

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
