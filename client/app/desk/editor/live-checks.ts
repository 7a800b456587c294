/** Underlines what `protodata check` would say of the text as it stands, and offers its fixes. */
import { type CompletionSource, closeCompletion, startCompletion } from '@codemirror/autocomplete';
import { linter, nextDiagnostic, previousDiagnostic, type Diagnostic as Underline } from '@codemirror/lint';
import { type EditorState, type Extension, StateEffect, type Text } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { Signal } from '@preact/signals';
import type { Diagnostic, Fix } from '../../../../shared/diagnostic.ts';
import type { DraftAnswer } from '../../../../shared/protocol/desk.ts';
import { contentVersion } from '../../store.ts';
import { t } from '../../strings.ts';
import { ask } from '../ask.ts';

/** Gives undefined if the server does not answer. */
type Checker = (doc: Text) => Promise<readonly Diagnostic[] | undefined>;

const pauseMilliseconds = 200;
const projectChanged = StateEffect.define<null>();
/** The state in which the writer asked for fixes, which are shown in the list of completions. */
let fixesAskedIn: EditorState | undefined;

export function liveChecks(checkText: Checker, found: Signal<readonly Diagnostic[] | undefined>): Extension {
  const check = async (view: EditorView): Promise<Underline[]> => {
    const { doc } = view.state;
    const diagnostics = await checkText(doc);
    if (view.state.doc === doc) found.value = diagnostics;
    const shown = view.state.readOnly ? diagnostics?.map((each) => ({ ...each, fixes: [] })) : diagnostics;
    return shown?.map((diagnostic) => underline(diagnostic, doc)) ?? [];
  };
  return [
    linter(check, {
      delay: pauseMilliseconds,
      needsRefresh: ({ transactions }) =>
        transactions.some(({ effects }) => effects.some((one) => one.is(projectChanged))),
    }),
    ViewPlugin.define((view) => ({
      destroy: contentVersion.subscribe(() =>
        queueMicrotask(() => view.dispatch({ effects: projectChanged.of(null) })),
      ),
    })),
    keymap.of([
      { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
      { key: 'Mod-.', run: offerFixes },
    ]),
  ];
}

export function pageChecker(page: string | null): Checker {
  return async (doc) => {
    const draft = { text: doc.toString(), page: page ?? undefined };
    return (await ask<DraftAnswer>('desk/check', draft).catch(() => undefined))?.diagnostics;
  };
}

/** It checks the text afresh, since the underlines come only after a pause. With no fix to offer, it says why. */
export function completeFixes(checkText: Checker): CompletionSource {
  return async ({ state, pos }) => {
    if (!isOfferingFixes(state)) return null;
    const diagnostics = await checkText(state.doc);
    const near = nearCursor(state, diagnostics?.map((diagnostic) => underline(diagnostic, state.doc)) ?? []);
    const fixes = near.flatMap(({ actions = [], from, to }) =>
      actions.map(({ name, apply }) => ({ label: name, apply: (view: EditorView) => apply(view, from, to) })),
    );
    const why = !diagnostics ? 'state-unreachable' : near.length > 0 ? 'desk-no-fix' : 'desk-no-problem';
    return {
      from: pos,
      options: fixes.length > 0 ? fixes : [{ label: t(why), apply: closeCompletion }],
      filter: false,
    };
  };
}

export function isOfferingFixes({ doc, selection }: EditorState): boolean {
  return fixesAskedIn?.doc === doc && fixesAskedIn.selection.eq(selection);
}

function offerFixes(view: EditorView): boolean {
  fixesAskedIn = view.state;
  return startCompletion(view);
}

/** Those under the cursor if any of them has a fix, or else all on its line. */
function nearCursor({ selection, doc }: EditorState, underlines: readonly Underline[]): Underline[] {
  const within = (start: number, end: number): Underline[] =>
    underlines.filter(({ from, to }) => from <= end && to >= start);
  const here = within(selection.main.from, selection.main.to);
  const line = doc.lineAt(selection.main.head);
  return here.some(({ actions }) => actions?.length) ? here : within(line.from, line.to);
}

function underline(
  { line, column, length = 1, severity, code, message, hint, fixes = [] }: Diagnostic,
  doc: Text,
): Underline {
  const from = Math.min(doc.line(Math.min(line, doc.lines)).from + column - 1, doc.length);
  return {
    from,
    to: Math.min(from + length, doc.length),
    severity: severity === 'note' ? 'info' : severity,
    source: code,
    message: hint ? `${message}\n${hint}` : message,
    actions: fixes.map((fix) => ({ name: fix.title, apply: (view, now) => applyFix(view, fix, doc, now - from) })),
  };
}

/** The text may have moved since it was checked. If what the fix covers has changed too, the next check will say. */
function applyFix(view: EditorView, { edits }: Fix, checked: Text, shift: number): void {
  const changes = edits.map(({ start, end, text }) => ({ from: start + shift, to: end + shift, insert: text }));
  const { doc } = view.state;
  const intact = changes.every(
    ({ from, to }) =>
      from >= 0 && to <= doc.length && doc.sliceString(from, to) === checked.sliceString(from - shift, to - shift),
  );
  if (intact) view.dispatch({ changes, userEvent: 'input.fix' });
  view.focus();
}
