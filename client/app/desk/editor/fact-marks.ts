/** Tints the text of each fact by whether it holds. The verdicts are those that the preview keeps current. */
import { type Extension, StateEffect, type StateEffectType, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { pageFacts } from '../../../../shared/page/facts.ts';
import { parsePage } from '../../../../shared/page/parse-page.ts';
import { contentVersion } from '../../store.ts';
import { verdictOn, verdicts } from '../facts/verdicts.ts';
import { afterPause } from './after-pause.ts';
import { dialect } from './dialect.ts';
import type { LanguageService } from './language-service.ts';

const pauseMilliseconds = 100;

/** A set of marks that follows the text as it is edited, until it is replaced. */
function markSet(): { field: StateField<DecorationSet>; replace: StateEffectType<DecorationSet> } {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (shown, { changes, effects }) => effects.find((effect) => effect.is(replace))?.value ?? shown.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { field, replace };
}

const { field: marks, replace: setMarks } = markSet();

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

/** The numbers that the facts file settles. Only the server knows which those are. */
export function besideMarks(service: LanguageService): Extension {
  const { field, replace } = markSet();
  const refreshBeside = async (view: EditorView): Promise<void> => {
    const [{ doc }, version] = [view.state, contentVersion.peek()];
    const answer = await service.besideMarks(doc);
    if (view.state.doc !== doc || contentVersion.peek() !== version) return;
    const ranges = (answer?.marks ?? []).map(({ start, end, verdict }) => {
      const style = verdict === 'ruled-out' ? '' : `desk-fact-text desk-fact-${verdict}`;
      return Decoration.mark({ class: `desk-beside ${style}` }).range(start, end);
    });
    view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) });
  };
  return [field, afterPause(2 * pauseMilliseconds, contentVersion, ({ docChanged }) => docChanged, refreshBeside)];
}
