/** The tools of a figure. Each is a panel, which loads when it is first opened. */
export const tools = {
  edit: { label: 'Edit', hint: 'Change the nets or their source' },
  run: { label: 'Run', hint: 'Send packets through the nets' },
  explain: { label: 'Explain', hint: 'See why the verdict is what it is' },
  game: { label: 'Game', hint: 'Play the bisimulation game against the engine' },
  prove: { label: 'Prove', hint: 'Rewrite the nets with the paper’s lemmas until they are the same' },
  share: { label: 'Share', hint: 'Get a link, or export the nets' },
};

export type Tool = keyof typeof tools;
