// A move often takes away the very button that made it. These keep the keyboard's focus from falling off the page.
import type { Attachment } from 'svelte/attachments';
import type { Move } from '../../engine/net/firing.ts';

/** When the focused element in a panel goes, the focus passes to the nearest group around it that has a `tabindex`. */
export const holdFocus: Attachment<HTMLElement> = (panel) => {
  let path: HTMLElement[] = [];
  const remember = (event: Event) => (path = event.composedPath().filter((target) => target instanceof HTMLElement));
  const observer = new MutationObserver(() => {
    if (path.length === 0 || path[0].isConnected) return;
    const heir = path.find((element) => element.isConnected && element.hasAttribute('tabindex'));
    path = [];
    if (document.activeElement === document.body) heir?.focus({ preventScroll: true });
  });
  panel.addEventListener('focusin', remember);
  observer.observe(panel, { childList: true, subtree: true });
  return () => {
    panel.removeEventListener('focusin', remember);
    observer.disconnect();
  };
};

/** The button of a drawing to go on with after `move` was made at `node`: if possible, one that passes the packet on. */
export function nextButton(node: SVGElement, move: Move): SVGElement | undefined {
  const buttons = [...(node.ownerSVGElement?.querySelectorAll<SVGElement>('[role=button]') ?? [])];
  if (buttons.includes(node)) return node;
  const targets = (move.kind !== 'output' && move.distributor?.targets) || [];
  const passesOn = ({ dataset }: SVGElement) => targets.some((name) => dataset.distributor?.startsWith(`${name} `));
  return buttons.find(passesOn) ?? buttons.find(({ dataset }) => targets.includes(dataset.channel ?? '')) ?? buttons[0];
}
