// Browsers break a line after any inline formula, even before its comma, and inside code at any space.

/** The class that holds a formula or code to its punctuation, and keeps it on one line if that fits on a phone. */
export const glueClass = (characters: number): string => (characters <= 24 ? 'glued' : 'glued long');

/** What touches a formula or code on each side. */
export const leading = /[([“‘]*$/;
export const trailing = /^[^\s—]{0,8}/;

/** Roughly how much room TeX takes, in characters of code. */
export const lengthOfTex = (tex: string): number =>
  1.4 * tex.replace(/\\[a-z]+/gi, 'x').replace(/[\s_^{}\\]/g, '').length;
