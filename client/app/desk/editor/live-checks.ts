/** Underlines what `protodata check` would say of the text as it stands, and offers its fixes. */
import { type CompletionContext, type CompletionResult, startCompletion } from '@codemirror/autocomplete';
import {
  forEachDiagnostic,
  linter,
  nextDiagnostic,
  previousDiagnostic,
  type Diagnostic as Underline,
} from '@codemirror/lint';
import { type EditorState, type Extension, StateEffect, type Text } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { Signal } from '@preact/signals';
import type { Diagnostic, Fix } from '../../../../shared/diagnostic.ts';
import type { DraftAnswer } from '../../../../shared/protocol/desk.ts';
import { contentVersion } from '../../store.ts';
import { ask } from '../ask.ts';

const pauseMilliseconds = 200;
const projectChanged = StateEffect.define<null>();
/** The state in which the writer asked for fixes, which are shown in the list of completions. */
let fixesAskedIn: EditorState | undefined;

export function liveChecks(page: string | null, found: Signal<readonly Diagnostic[] | undefined>): Extension {
  const check = async (view: EditorView): Promise<Underline[]> => {
    const { doc } = view.state;
    const draft = { text: doc.toString(), page: page ?? undefined };
    const answer = await ask<DraftAnswer>('desk/check', draft).catch(() => undefined);
    if (view.state.doc === doc) found.value = answer?.diagnostics;
    return answer?.diagnostics.map((diagnostic) => underline(diagnostic, doc)) ?? [];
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

export function completeFixes({ state, pos }: CompletionContext): CompletionResult | null {
  if (!isOfferingFixes(state)) return null;
  const options = fixesAt(state).map(({ name, apply }) => ({ label: name, apply }));
  return { from: pos, options, filter: false };
}

export function isOfferingFixes({ doc, selection }: EditorState): boolean {
  return fixesAskedIn?.doc === doc && fixesAskedIn.selection.eq(selection);
}

function offerFixes(view: EditorView): boolean {
  if (fixesAt(view.state).length === 0) return false;
  fixesAskedIn = view.state;
  return startCompletion(view);
}

/** Those under the cursor, or else any on its line. */
function fixesAt(state: EditorState): { name: string; apply(view: EditorView): void }[] {
  const within = (start: number, end: number): ReturnType<typeof fixesAt> => {
    const fixes: ReturnType<typeof fixesAt> = [];
    forEachDiagnostic(state, ({ actions = [] }, from, to) => {
      if (from > end || to < start) return;
      for (const { name, apply } of actions) fixes.push({ name, apply: (view) => apply(view, from, to) });
    });
    return fixes;
  };
  const { from, to, head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const here = within(from, to);
  return here.length > 0 ? here : within(line.from, line.to);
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
