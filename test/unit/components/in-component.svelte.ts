import { flushSync } from 'svelte';

/** Runs a script as a component would, with its first effects. Returns how to destroy it. */
export const inComponent = (script) => flushSync(() => $effect.root(() => void script()));
