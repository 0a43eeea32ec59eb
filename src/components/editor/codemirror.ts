import { defaultKeymap } from '@codemirror/commands';
import { diagnosticCount, setDiagnostics } from '@codemirror/lint';
import { Annotation, EditorState, RangeSetBuilder } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { normalName } from '../../engine/language/name.ts';
import type { Diagnostic } from '../../engine/language/diagnostic.ts';
import { difference } from './difference.ts';
import { highlight } from './highlight.ts';

export interface Editor {
  /** Shows this text and these problems, changing as little as it can. */
  show(source: string, diagnostics: readonly Diagnostic[]): void;
  /** Takes the focus. */
  select(anchor: number, head: number): void;
  destroy(): void;
}

const fromOutside = Annotation.define<true>();

/** A longer line wraps into so many coloured pieces that laying them out holds the page up. */
const longestColoured = 10_000;

const colours = EditorView.decorations.of(({ state, visibleRanges }) => {
  const builder = new RangeSetBuilder<Decoration>();
  for (const range of visibleRanges) {
    let at = range.from;
    for (const line of state.sliceDoc(range.from, range.to).split('\n')) {
      const isLong = state.doc.lineAt(at).length > longestColoured;
      for (const { text, kind } of isLong ? [{ text: line, kind: undefined }] : highlight(line)) {
        const attributes = {
          style: `color: var(--syntax-${kind})`,
          ...(kind === 'channel' && { 'data-mention': normalName(text) }),
        };
        if (kind) builder.add(at, at + text.length, Decoration.mark({ class: `syntax-${kind}`, attributes }));
        at += text.length;
      }
      at++;
    }
  }
  return builder.finish();
});

// The measures are SourceEditor's, so that nothing moves when this takes over from its text area.
const look = EditorView.theme({
  '&': { flex: '1', minWidth: '0' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit' },
  '.cm-content': { padding: 'var(--space-3) 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 var(--space-2) 0 0' },
  '.syntax-operator': { whiteSpace: 'pre' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--ink-faint)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: 'var(--numbers)', padding: '0 1.5ch 0 0.5ch' },
  '.cm-lintRange': { backgroundImage: 'none !important', textDecoration: 'underline wavy var(--problem) 1px' },
  '.cm-lintRange-error, .cm-lintPoint-error': { '--problem': 'var(--different)', background: 'var(--different-wash)' },
  '.cm-lintRange-warning, .cm-lintPoint-warning': { '--problem': 'var(--unknown)' },
  '.cm-lintPoint:after': { borderBottomColor: 'var(--problem)' },
  '.cm-tooltip': { maxWidth: '24rem', border: '1px solid var(--rule)', background: 'var(--paper-raised)' },
  '.cm-diagnostic': { borderLeft: 'none', fontFamily: 'var(--font-sans)' },
});

/** It keeps no history of its own: the figure undoes typing and drawing alike. */
export function createEditor(parent: HTMLElement, source: string, onedit: (source: string) => void): Editor {
  let text = source;
  const extensions = [
    lineNumbers(),
    colours,
    look,
    keymap.of(defaultKeymap),
    EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state, transactions }) => {
      if (!docChanged || transactions.some((transaction) => transaction.annotation(fromOutside))) return;
      onedit((text = state.doc.toString()));
    }),
  ];
  const view = new EditorView({ parent, doc: source, extensions });
  return {
    show(next, diagnostics) {
      if (next !== text) {
        const changes = difference(text, next);
        text = next;
        const selection = { anchor: changes.from + changes.insert.length };
        view.dispatch({ changes, selection, scrollIntoView: view.hasFocus, annotations: fromOutside.of(true) });
      }
      // Even an empty change lays the editor out again.
      if (diagnostics.length === 0 && diagnosticCount(view.state) === 0) return;
      const marks = diagnostics.map(({ start, end, severity, message, mend }) => ({
        from: Math.min(start, text.length),
        to: Math.min(end, text.length),
        severity,
        message: `${message} ${mend ?? ''}`.replaceAll('`', ''),
      }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    select(anchor, head) {
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
