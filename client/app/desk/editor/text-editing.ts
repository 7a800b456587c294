/** What every CodeMirror of the desk has: colours, history, search, and its own words in the writer's language. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { t } from '../../strings.ts';
import { hangingIndent } from './hanging-indent.ts';
import { highlighting } from './language.ts';

/** CodeMirror's phrases, each with the Fluent id `desk-cm-` and its words. */
const phrases = [
  'Find',
  'Replace',
  'next',
  'previous',
  'match case',
  'regexp',
  'by word',
  'replace',
  'replace all',
  'close',
  'current match',
  'on line',
  'replaced match on line $',
  'replaced $ matches',
  'Go to line',
  'go',
  'Completions',
  'Control character',
  'Selection deleted',
  '$ unchanged lines',
];

/**
 * Several lines may arrive as one input, from dictation or a phone keyboard's clipboard. If the browser inserts them,
 * CodeMirror reads the text back from the DOM, and can lose the line break above the lines that it has drawn.
 */
const multilineInput = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== 'insertText' || !cancelable || !data?.includes('\n') || view.state.readOnly) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

export function textEditing(label: string): Extension {
  const translated = phrases.map((phrase) => [phrase, t(['desk-cm', ...(phrase.match(/\w+/g) ?? [])].join('-'))]);
  return [
    highlighting,
    hangingIndent,
    multilineInput,
    history(),
    lineNumbers(),
    highlightSpecialChars(),
    search({ top: true }),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    EditorState.phrases.of(Object.fromEntries(translated)),
  ];
}
