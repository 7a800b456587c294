/** Sets a template's Liquid apart from the text that it writes. */
import { type Extension, Prec } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';

const marks = {
  comment: Decoration.mark({ class: 'desk-liquid desk-token-comment' }),
  tag: Decoration.mark({ class: 'desk-liquid desk-token-tag' }),
  value: Decoration.mark({ class: 'desk-liquid desk-token-data' }),
};

/** The lowest precedence makes these the outer spans, whose colour the page's own tokens inside them give way to. */
export const liquidMarks: Extension = Prec.lowest(
  EditorView.decorations.compute(['doc'], ({ doc }) => {
    const ranges = [...doc.toString().matchAll(/\{%.*?(?:%\}|$)|\{\{.*?(?:\}\}|$)/gs)].map(({ 0: text, index }) => {
      const kind = text.startsWith('{{') ? 'value' : /^\{%-?\s*#/.test(text) ? 'comment' : 'tag';
      return marks[kind].range(index, index + text.length);
    });
    return Decoration.set(ranges);
  }),
);
