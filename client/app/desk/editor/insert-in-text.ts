/** Inserts a tag or a fact at the cursor, or at the nearest place where a page may have text. */
import type { EditorView } from '@codemirror/view';
import { parsePage } from '../../../../shared/page/parse-page.ts';
import { placeForText } from '../../../../shared/page/place-for-text.ts';
import { dialect } from './dialect.ts';

export function insertInText(view: EditorView, markup: string): void {
  const { doc, selection } = view.state;
  const page = parsePage(doc.toString(), dialect.peek().data);
  const { start, end, before, after } = placeForText(page, { start: selection.main.from, end: selection.main.to });
  view.dispatch({
    changes: { from: start, to: end, insert: before + markup + after },
    selection: { anchor: start + before.length + markup.length },
    scrollIntoView: true,
    userEvent: 'input.paste',
  });
}
