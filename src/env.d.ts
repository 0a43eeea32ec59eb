// Declares `Astro.locals.starlightRoute`.
import '@astrojs/starlight';

declare module 'astro' {
  interface AstroClientDirectives {
    'client:touched'?: boolean;
  }
}
