/** The service's completions as the protocol's items. */
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type TextEdit,
} from 'vscode-languageserver';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import type { EditorFile } from './editor-file.ts';

export interface CompletionSupport {
  /** Whether an item can say where the cursor goes. */
  readonly snippets: boolean;
  /** The editor's own command that opens the list again. The protocol has none. */
  readonly suggestCommand: string | undefined;
}

const kinds: Record<Completion['kind'], CompletionItemKind> = {
  markup: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  prototype: CompletionItemKind.Class,
  member: CompletionItemKind.Field,
  value: CompletionItemKind.Value,
};

/** The list is already filtered and in order, by names as well as labels, so the editor is kept from doing either. */
export function completionList(
  document: EditorFile,
  offset: number,
  { start, items }: Completions,
  { snippets, suggestCommand }: CompletionSupport,
): CompletionList {
  const convert = (item: Completion, index: number): CompletionItem => {
    const { main, cursor, others } = splitEdit(document, item, start, offset, snippets);
    const escaped = (text: string): string => text.replace(/[\\$}]/g, '\\$&');
    const snippet = `${escaped(main.text.slice(0, cursor))}$0${escaped(main.text.slice(cursor))}`;
    return {
      label: item.label || 'default',
      labelDetails: { description: item.detail },
      kind: kinds[item.kind],
      detail: item.tagged === false ? `${item.detail ?? ''} (not tagged)`.trim() : item.detail,
      filterText: document.file.text.slice(main.start, offset) + item.label,
      sortText: String(index).padStart(5, '0'),
      insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range: document.rangeOf(main), newText: snippets ? snippet : main.text },
      additionalTextEdits: others,
      command: item.continues && suggestCommand ? { title: 'Go on', command: suggestCommand } : undefined,
    };
  };
  return { isIncomplete: true, items: items.map(convert) };
}

/**
 * An item may rewrite its whole tag, but editors expect one edit on the cursor's line that starts at the typed word.
 * So what stays the same is left out, and what changes elsewhere becomes further edits.
 */
function splitEdit(
  document: EditorFile,
  { edit, cursor }: Completion,
  wordStart: number,
  offset: number,
  keepsCursor: boolean,
): { main: Completion['edit']; cursor: number; others: TextEdit[] } {
  const source = document.file.text;
  const mostKept = Math.min(wordStart - edit.start, cursor);
  let head = 0;
  while (head < mostKept && source[edit.start + head] === edit.text[head]) head++;
  const mostAtEnd = Math.min(edit.end - offset, edit.text.length - (keepsCursor ? cursor : head));
  let tail = 0;
  while (tail < mostAtEnd && source[edit.end - tail - 1] === edit.text.at(-tail - 1)) tail++;
  const { line, character } = document.positionAt(offset);
  const start = Math.max(edit.start + head, offset - character);
  const end = Math.min(edit.end - tail, document.offsetAt({ line, character: Number.MAX_SAFE_INTEGER }));
  const offLine = [
    { start: edit.start + head, end: start },
    { start: end, end: edit.end - tail },
  ];
  return {
    main: { start, end, text: edit.text.slice(head, edit.text.length - tail) },
    cursor: cursor - head,
    others: offLine
      .filter((span) => span.start < span.end)
      .map((span) => ({ range: document.rangeOf(span), newText: '' })),
  };
}
