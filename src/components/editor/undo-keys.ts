type Direction = 'undo' | 'redo';

/**
 * Handlers for an element around a `SourceEditor`, which keeps no history. They take the place of the browser's own
 * undo, which knows nothing of changes from outside and would garble the text. Other fields keep theirs.
 */
export function undoKeys(travel: (direction: Direction) => void) {
  function handle(event: Event, direction: Direction | undefined) {
    if (!direction || (event.target as Element).matches('input:not([data-untyped], [type=checkbox])')) return;
    event.preventDefault();
    travel(direction);
  }
  return {
    onkeydown(event: KeyboardEvent) {
      if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
      const key = event.key.toLowerCase();
      handle(event, key === 'z' && !event.shiftKey ? 'undo' : key === 'z' || key === 'y' ? 'redo' : undefined);
    },
    onbeforeinput: (event: InputEvent) =>
      handle(
        event,
        event.inputType === 'historyUndo' ? 'undo' : event.inputType === 'historyRedo' ? 'redo' : undefined,
      ),
  };
}
