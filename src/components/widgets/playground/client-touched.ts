import type { ClientDirective } from 'astro';
import { storedKeys } from '../../ui/storage.ts';

const reaching = ['pointerdown', 'keydown', 'focusin', 'input', 'scroll', 'hashchange'];

/**
 * `client:touched`. To wake the playground holds a slow phone up for half a second, and until the reader reaches for it,
 * it would show just what the page already does. An address or stored work can change that, so then it wakes at once.
 */
const clientTouched: ClientDirective = async (load) => {
  const hasWork = (['tab', 'browser'] as const).some((lifetime) => storedKeys(lifetime, 'commnet:').length > 0);
  const canWait = matchMedia('(pointer: coarse)').matches && !location.hash && !location.search && !hasWork;
  const reached = new Promise((resolve) => reaching.forEach((type) => addEventListener(type, resolve, { once: true })));
  const [hydrate] = await Promise.all([load(), canWait && reached]);
  await hydrate();
};

export default clientTouched;
