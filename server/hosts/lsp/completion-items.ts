/** The service's completions as the protocol's items. */
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type TextEdit,
} from 'vscode-languageserver';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import type { ClientSupport } from './client-support.ts';
import type { EditorFile } from './editor-file.ts';

const kinds: Record<Completion['kind'], CompletionItemKind> = {
  markup: CompletionItemKind.Keyword,
  attribute: CompletionItemKind.Property,
  prototype: CompletionItemKind.Class,
  member: CompletionItemKind.Field,
  value: CompletionItemKind.Value,
};

/** The list holds every match for what is typed so far, so the editor can narrow it without asking again. */
export function completionList(
  document: EditorFile,
  offset: number,
  { start, items }: Completions,
  { snippets, labelDetails, suggestCommand }: ClientSupport,
): CompletionList {
  const convert = (item: Completion, index: number): CompletionItem => {
    // Only VS Code names a suggest command. It replaces text after the cursor, so its cursor can move on to the next part.
    const { main, cursor, others } = splitEdit(document, item, start, offset, snippets && suggestCommand !== undefined);
    const escaped = (text: string): string => text.replace(/[\\$}]/g, '\\$&');
    const snippet = `${escaped(main.text.slice(0, cursor))}$0${escaped(main.text.slice(cursor))}`;
    return {
      label: item.label || 'default',
      labelDetails: labelDetails ? { description: item.detail } : undefined,
      kind: kinds[item.kind],
      detail: item.tagged === false ? `${item.detail ?? ''} (not tagged)`.trim() : item.detail,
      filterText: filterText(document.file.text.slice(main.start, offset), item),
      sortText: String(index).padStart(5, '0'),
      insertTextFormat: snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range: document.rangeOf(main), newText: snippets ? snippet : main.text },
      additionalTextEdits: item.factText
        ? [...others, { range: document.rangeOf(item.factText), newText: item.factText.text }]
        : others,
      command: item.continues && suggestCommand ? { title: 'Go on', command: suggestCommand } : undefined,
    };
  };
  return { isIncomplete: false, items: items.map(convert) };
}

/**
 * Editors hide an item unless its filter text starts with what was typed. We also match by name, so the item's words are
 * turned round to start at the match: for `hand`, `Dynamo hand dynamo` becomes `hand dynamo Dynamo`.
 */
function filterText(typed: string, { label, detail, kind }: Completion): string {
  const words = detail && (kind === 'prototype' || kind === 'value') ? `${label} ${detail}` : label;
  const at = words.toLowerCase().indexOf(typed.toLowerCase());
  return at < 0 ? `${typed} ${words}` : `${typed}${words.slice(at + typed.length)} ${words.slice(0, at)}`.trimEnd();
}

/**
 * An item may rewrite its whole tag, but editors expect one edit on the cursor's line that starts at the typed word, and
 * Neovim keeps all the text after the cursor whatever the edit's range says. So the text that stays the same at either
 * end is left out of the edit, and changes on other lines become further edits.
 *
 * @param movesPastText The edit may take in unchanged text after the cursor, in order to put the cursor beyond it.
 */
function splitEdit(
  document: EditorFile,
  { edit, cursor }: Completion,
  wordStart: number,
  offset: number,
  movesPastText: boolean,
): { main: Completion['edit']; cursor: number; others: TextEdit[] } {
  const source = document.file.text;
  const longestHead = Math.min(wordStart - edit.start, cursor);
  let head = 0;
  while (head < longestHead && source[edit.start + head] === edit.text[head]) head++;

  let textEnd = edit.text.length;
  const shortestText = movesPastText ? cursor : head;
  /** Drops the end of the new text that the source already has before `end`, and returns where that starts. */
  const trimEnd = (end: number): number => {
    let at = end;
    while (at > offset && textEnd > shortestText && source[at - 1] === edit.text[textEnd - 1]) {
      at--;
      textEnd--;
    }
    return at;
  };
  const { line, character } = document.positionAt(offset);
  const lineEnd = document.offsetAt({ line, character: Number.MAX_SAFE_INTEGER });
  const changeEnd = trimEnd(edit.end);
  const start = Math.max(edit.start + head, offset - character);
  const end = changeEnd > lineEnd ? trimEnd(lineEnd) : changeEnd;
  const onOtherLines = [
    { start: edit.start + head, end: start },
    { start: lineEnd, end: changeEnd },
  ];
  return {
    main: { start, end, text: edit.text.slice(head, textEnd) },
    cursor: cursor - head,
    others: onOtherLines
      .filter((span) => span.start < span.end)
      .map((span) => ({ range: document.rangeOf(span), newText: '' })),
  };
}
