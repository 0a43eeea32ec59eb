/** A path from the site's root, such as `/lemmas/`, under the base path that the site is built for. */
export const withBase = (path: string): string => import.meta.env.BASE_URL.replace(/\/$/, '') + path;

/** The full address of a path, if the build was given the site's address. If not, the path alone: none is made up. */
export const addressOf = (path: string): string => (import.meta.env.SITE ?? '') + withBase(path);

export const wasReloaded = (): boolean =>
  performance.getEntriesByType('navigation').some((entry) => (entry as PerformanceNavigationTiming).type === 'reload');
