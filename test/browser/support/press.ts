// Presses every control of a page, whatever its widgets are, and looks at the page after each press.
import { readdirSync, readFileSync } from 'node:fs';

/** Svelte names a component's own class by a hash. It looks like these words of the source, but is none of them. */
const lookalikes = () =>
  readdirSync('src', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(
      ({ parentPath, name }) => readFileSync(`${parentPath}/${name}`, 'utf8').match(/\bs[a-z0-9]{4,7}\b/g) ?? [],
    );

/** Runs in the page before its own scripts, and leaves its two functions in `window.sweep`. */
function install(words) {
  const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
  const describe = (element) => element.cloneNode().outerHTML.slice(0, 120);
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((e) => e.checkVisibility({ visibilityProperty: true }));

  navigation.addEventListener('navigate', (event) => event.destination.sameDocument || event.preventDefault());

  const working = new Set();
  window.Worker = class extends Worker {
    constructor(...input) {
      super(...input);
      this.addEventListener('message', () => working.delete(this));
    }
    postMessage(...input) {
      working.add(this);
      super.postMessage(...input);
    }
    terminate() {
      working.delete(this);
      super.terminate();
    }
  };

  const styled = new Set(words);
  const scopesOf = (element) => [
    ...[...element.classList].filter((name) => /^s[a-z0-9]{4,7}$/.test(name)),
    ...element.getAttributeNames().filter((name) => name.startsWith('data-astro-cid-')),
  ];
  const cleared = new WeakSet();
  function unstyled() {
    const unseen = new Map();
    for (const element of document.body.querySelectorAll('*')) {
      if (cleared.has(element)) continue;
      const names = scopesOf(element).filter((name) => !styled.has(name));
      if (names.length === 0 || element.matches('.katex *, pre')) cleared.add(element);
      else for (const name of names) unseen.set(name, element);
    }
    if (unseen.size === 0) return [];
    const css = [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.cssText)).join();
    for (const name of unseen.keys()) if (css.includes(name)) styled.add(name);
    return [...unseen].flatMap(([name, element]) => (styled.has(name) ? [] : [element]));
  }

  function faults() {
    const icons = shown('svg[viewBox]:not(.katex *)').filter((svg) => svg.viewBox.baseVal.width <= 32);
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...unstyled().map((element) => `no stylesheet for ${describe(element)}`),
      ...icons.filter((svg) => svg.getBoundingClientRect().width > 64).map((svg) => `blown-up icon ${describe(svg)}`),
      ...(scrollWidth > clientWidth ? [`sideways scroll to ${scrollWidth} px`] : []),
    ];
  }

  const controls = `button, summary, select, textarea, input:not([type=file], [type=hidden]),
    [role=button], [role=tab], [role=switch], [role=radio], [role=checkbox], [role=menuitem], [role=option]`;
  const nameOf = (control) =>
    (control.ariaLabel || control.textContent || control.labels?.[0]?.textContent || '').trim().replace(/\s+/g, ' ');
  const [kinds, waiting] = [new Map(), new Map()];
  const pressed = new Set();
  let presses = 0;

  /**
   * Controls of one kind are pressed once. The nodes of a figure's drawing are of one kind. So are controls that come
   * late and have the same name but for numbers, even in two figures, unless they open something.
   */
  function kindOf(control) {
    const island = control.closest('astro-island');
    const isLate = presses > 0 && !island?.hasAttribute('ssr');
    const name = control.closest('svg') ? '' : nameOf(control).replace(/\d+/g, isLate ? '' : '$&');
    const isShared = isLate && !control.matches('summary, [aria-expanded]');
    const figure = isShared ? '' : [...document.querySelectorAll('astro-island')].indexOf(island);
    return [figure, control.localName, control.classList[0], name].join();
  }

  /** What has appeared last comes first, so that a panel is tried out before the next press closes it. */
  function next() {
    const open = shown(controls).filter((control) => {
      if (!kinds.has(control)) kinds.set(control, kindOf(control));
      const isOff =
        control.matches(':disabled, [aria-disabled=true], details[open] > summary') || control.closest('[inert]');
      return !isOff && !pressed.has(kinds.get(control));
    });
    for (const control of open) if (!waiting.has(control)) waiting.set(control, presses);
    // What closes or undoes something goes last among those that came with it.
    const rank = (control) =>
      waiting.get(control) - (/^(close|done|cancel|reset|undo|dismiss)\b/i.test(nameOf(control)) ? 0.5 : 0);
    return open.toSorted((a, b) => rank(b) - rank(a))[0];
  }

  function press(control) {
    control.focus({ preventScroll: true });
    if (control.matches('select, [type=range]')) {
      control.value = control.options ? [...control.options].at(-1)?.value : control.max;
      for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
    } else control.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  }

  window.sweep = {
    /** Gives the name of the control, or nothing once all have been pressed. */
    async pressNext() {
      const control = next();
      if (!control) return undefined;
      while (control.closest('astro-island')?.hasAttribute('ssr')) {
        control.scrollIntoView();
        await pause(20);
      }
      pressed.add(kinds.get(control));
      presses++;
      const name = nameOf(control).slice(0, 40);
      press(control);
      await pause(0);
      return name;
    },
    /** A fault counts if it is still there once the page has had time to measure itself. */
    async look() {
      const isBusy = () => working.size > 0 || shown('[data-verdict=checking]').length > 0;
      for (let i = 0; i < 300 && isBusy(); i++) await pause(10);
      if (faults().length === 0) return [];
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
      return faults();
    },
  };
}

const mostPresses = 1000;

/**
 * Call it before the page loads. The function that it gives presses everything, and lists each missing stylesheet,
 * blown-up icon and sideways scroll, with the press after which it first showed.
 */
export async function prepareToPress(page) {
  await page.addInitScript(install, [...new Set(lookalikes())]);
  const loading = new Set();
  let requests = 0;
  page.on('request', (request) => request.resourceType() === 'script' && loading.add(request) && requests++);
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => loading.delete(request));
  page.on('filechooser', () => {});

  /** One script may ask for another. The wait is bounded, as a worker that is ended leaves its requests open. */
  async function look() {
    for (;;) {
      const before = requests;
      for (let i = 0; i < 300 && loading.size > 0; i++) await page.waitForTimeout(10);
      loading.clear();
      const faults = await page.evaluate(() => window.sweep.look());
      if (requests === before) return faults;
    }
  }

  return async () => {
    const found = new Map();
    const trail = [];
    for (;;) {
      for (const fault of await look()) if (!found.has(fault)) found.set(fault, trail.slice(-3).join(' › '));
      const name = await page.evaluate(() => window.sweep.pressNext());
      if (name === undefined) break;
      if (trail.push(name) > mostPresses) throw new Error(`New controls keep coming: ${trail.slice(-10).join(' › ')}`);
    }
    return { trail, faults: [...found].map(([fault, after]) => `${fault}${after && `, after ${after}`}`) };
  };
}
