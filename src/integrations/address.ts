/** Where the site will be served: SITE_URL, which may end in a path, and BASE_PATH, which takes that path's place. */
export function addressFrom(env: Record<string, string | undefined>): { site: string | undefined; base: string } {
  const given = env.SITE_URL?.trim();
  const url = given ? URL.parse(given) : undefined;
  if (given && !/^https?:$/.test(url?.protocol ?? ''))
    throw new Error(`SITE_URL must start with https:// or http://, but it is "${given}".`);
  const path = env.BASE_PATH?.trim() || url?.pathname || '';
  if (/[:?#\\\s]/.test(path)) throw new Error(`BASE_PATH must be a path such as /broadcast/, but it is "${path}".`);
  return { site: url?.origin, base: `/${path}/`.replace(/\/+/g, '/') };
}
