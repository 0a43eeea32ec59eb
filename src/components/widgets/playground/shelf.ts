export interface Shelf {
  readonly title: string;
  /** Each example is packed as a link's fragment. */
  readonly examples: readonly { readonly title: string; readonly fragment: string }[];
}
