/** Tints the text of each fact by whether it holds. The verdicts are those that the preview keeps current. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { pageFacts } from '../../../../shared/page/facts.ts';
import { parsePage } from '../../../../shared/page/parse-page.ts';
import { verdictOn, verdicts } from '../facts/verdicts.ts';
import { afterPause } from './after-pause.ts';
import { dialect } from './dialect.ts';

const pauseMilliseconds = 100;
const setMarks = StateEffect.define<DecorationSet>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { changes, effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? shown.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export const factMarks: Extension = [
  marks,
  afterPause(pauseMilliseconds, verdicts, ({ docChanged }) => docChanged, refresh),
];

function refresh(view: EditorView): void {
  const { state } = view;
  if (verdicts.peek().length === 0 && state.field(marks).size === 0) return;
  const ranges = pageFacts(parsePage(state.doc.toString(), dialect.peek().data)).facts.flatMap((fact) => {
    const verdict = verdictOn(fact)?.verdict;
    const { start, end } = fact.textSpan;
    return verdict ? Decoration.mark({ class: `desk-fact-text desk-fact-${verdict}` }).range(start, end) : [];
  });
  view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
}
