/** Colours a page's source. It only has to look right while half-typed: the real parser is what judges the text. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

interface State {
  inside: 'text' | 'comment' | 'control' | 'tag' | 'data';
  heading: boolean;
}

const styles = { control: 'typeName', tag: 'tagName', data: 'keyword' } as const;

const pageLanguage = StreamLanguage.define<State>({
  startState: () => ({ inside: 'text', heading: false }),
  token(stream, state) {
    if (stream.sol()) state.heading = state.inside === 'text' && /^\s*#/.test(stream.string);
    if (state.inside === 'comment') return readComment(stream, state);
    return state.inside === 'text' ? readText(stream, state) : readInside(stream, state, styles[state.inside]);
  },
  blankLine(state) {
    if (state.inside !== 'comment') state.inside = 'text';
  },
  languageData: { commentTokens: { block: { open: '<!--', close: '-->' } } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'desk-token-comment' },
  { tag: [tags.heading, tags.list], class: 'desk-token-heading' },
  { tag: tags.typeName, class: 'desk-token-control' },
  { tag: tags.tagName, class: 'desk-token-tag' },
  { tag: tags.keyword, class: 'desk-token-data' },
  { tag: [tags.attributeName, tags.escape], class: 'desk-token-attribute' },
  { tag: tags.string, class: 'desk-token-string' },
]);

export const highlighting: Extension = [pageLanguage, syntaxHighlighting(colours)];

function readComment(stream: StringStream, state: State): string {
  if (stream.match(/^.*?-->/)) state.inside = 'text';
  else stream.skipToEnd();
  return 'comment';
}

function readText(stream: StringStream, state: State): string | null {
  if (stream.match('<!--')) {
    state.inside = 'comment';
    return 'comment';
  }
  if (stream.sol() && stream.match(/^\s*-/)) return 'list';
  if (stream.match(/^\\./)) return 'escape';
  if (stream.match(/^[<[]\/?\p{L}[\p{L}\p{Nd}]*/u)) {
    const opening = stream.current();
    state.inside = opening.startsWith('<') ? 'control' : /^\[\/?(protodata|fact)$/.test(opening) ? 'data' : 'tag';
    return styles[state.inside];
  }
  stream.next();
  stream.match(/^[^<[\\]*/);
  return state.heading ? 'heading' : null;
}

function readInside(stream: StringStream, state: State, style: string): string | null {
  if (stream.match(/^\/?[\]>]/)) {
    state.inside = 'text';
    return style;
  }
  if (stream.match(/^[<[]/, false)) {
    state.inside = 'text';
    return readText(stream, state);
  }
  if (stream.match(/^"(?:\\.|[^"\\])*"?/)) return 'string';
  if (stream.string[stream.pos - 1] === '=' && stream.match(/^[#\w+-]+/)) return 'string';
  if (!stream.match(/^[\p{L}\p{Nd}]+/u)) stream.next();
  return 'attributeName';
}
