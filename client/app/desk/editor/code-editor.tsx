/** CodeMirror on a session's text. Either may change first, and the other follows. */
import { autocompletion } from '@codemirror/autocomplete';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter } from '@codemirror/view';
import { type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { contentVersion, locale } from '../../store.ts';
import { t } from '../../strings.ts';
import { outputOfTemplate } from '../addresses.ts';
import type { PageSession } from '../drafts/page-session.ts';
import { acceptHighlighted } from './accept-completion.ts';
import { completeMarkup, optionClass } from './completion.ts';
import { cursorBar } from './cursor-bar.tsx';
import { besideMarks, factMarks } from './fact-marks.ts';
import { hoverCards } from './hover.tsx';
import { LanguageService } from './language-service.ts';
import { liquidMarks } from './liquid-marks.ts';
import { completeFixes, liveChecks, pageChecker } from './live-checks.ts';
import { TemplateOutput } from './template-output.ts';
import { textEditing } from './text-editing.ts';
import { editedRanges, historyFields, replaceText } from './undo-history.ts';

/** What the rest of the screen sees of the editor. */
export interface EditorHandle {
  view?: EditorView;
  readonly cursor: Signal<number>;
  /** Undefined while the server has not checked the text. */
  readonly diagnostics: Signal<readonly Diagnostic[] | undefined>;
  /** Set when the text is a template. */
  readonly output: TemplateOutput | undefined;
}

export function editorHandle({ page }: PageSession): EditorHandle {
  const path = outputOfTemplate(page);
  const output = path === undefined ? undefined : new TemplateOutput(path);
  return { cursor: signal(0), diagnostics: signal(undefined), output };
}

export function CodeEditor({
  session,
  handle,
}: {
  readonly session: PageSession;
  readonly handle: EditorHandle;
}): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const doc = session.text.peek();
    const config = { doc, extensions: extensionsFor(session, handle) };
    // The scratch page is for adding to, and a real one opens at its top.
    const selection = { anchor: session.page === null ? Math.max(doc.lastIndexOf('\n</Document>'), 0) : 0 };
    const left = session.leftEditorState;
    const state = left
      ? EditorState.fromJSON(left, config, historyFields)
      : EditorState.create({ ...config, selection });
    const scrollTo = EditorView.scrollIntoView(state.selection.main.head, { y: 'center' });
    const view = new EditorView({ state, parent: ref.current ?? undefined, scrollTo });
    handle.view = view;
    if (document.activeElement?.tagName !== 'SELECT' && matchMedia('(pointer: fine)').matches) view.focus();
    const unsubscribe = session.text.subscribe((text) => replaceText(view, text, session.isChangeFromDisk));
    return () => {
      unsubscribe();
      session.leftEditorState = view.state.toJSON(historyFields);
      view.destroy();
    };
  }, [session, locale.value, session.file.value?.template]);
  return <div ref={ref} class="desk-code-editor" />;
}

function extensionsFor(session: PageSession, handle: EditorHandle): Extension {
  return [
    textEditing(t('desk-source')),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    editedRanges,
    handle.output ? forTemplate(handle.output, handle) : forPage(session, handle),
    EditorView.updateListener.of(({ docChanged, selectionSet, state, view }) => {
      // The list scrolls, and what scrolls must be able to take the focus.
      view.dom.querySelector('.cm-tooltip-autocomplete > ul')?.setAttribute('tabindex', '0');
      const text = docChanged && state.doc.toString();
      if (text !== false && text !== session.text.peek()) session.edit(text);
      if (docChanged || selectionSet) handle.cursor.value = state.selection.main.head;
    }),
  ];
}

function forPage({ page, file }: PageSession, { diagnostics }: EditorHandle): Extension {
  const service = new LanguageService(page);
  const checker = pageChecker(page);
  const reading = [liveChecks(checker, diagnostics), factMarks, besideMarks(service), hoverCards(service)];
  // Whatever was typed into a generated page would be lost when it is next generated.
  if (file.peek()?.template !== undefined) return [reading, EditorState.readOnly.of(true)];
  const override = [completeFixes(checker), completeMarkup(service)];
  return [
    acceptHighlighted,
    autocompletion({ override, icons: false, optionClass, activateOnTypingDelay: 30 }),
    reading,
    cursorBar(service),
  ];
}

function forTemplate(output: TemplateOutput, { diagnostics }: EditorHandle): Extension {
  return [liquidMarks, liveChecks((doc) => output.check(doc.toString(), contentVersion.peek()), diagnostics)];
}
