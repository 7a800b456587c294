/** Wraps a long line under its own indentation, so that nested controls keep their shape. */
import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const deepest = 16;
const indents = Array.from({ length: deepest + 1 }, (_, spaces) =>
  Decoration.line({ attributes: { style: `--indent:${spaces}ch` } }),
);

export const hangingIndent: Extension = ViewPlugin.define(
  (view) => ({
    decorations: indentsInSight(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.decorations = indentsInSight(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

function indentsInSight({ viewport, state: { doc } }: EditorView): DecorationSet {
  const marks = [];
  for (let number = doc.lineAt(viewport.from).number; number <= doc.lineAt(viewport.to).number; number++) {
    const { from, text } = doc.line(number);
    const spaces = text.slice(0, deepest).search(/[^ ]|$/);
    if (spaces > 0) marks.push((indents[spaces] as Decoration).range(from));
  }
  return Decoration.set(marks);
}
