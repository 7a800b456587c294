/** The language service's completions, in CodeMirror's list. */
import {
  type CompletionContext,
  type CompletionSource,
  pickedCompletion,
  startCompletion,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Text } from '@codemirror/state';
import type { Completion } from '../../../../shared/protocol/language.ts';
import { t } from '../../strings.ts';
import type { Offer } from './accept-completion.ts';
import type { LanguageService } from './language-service.ts';
import { isOfferingFixes } from './live-checks.ts';

/** What the highlighter calls the tokens of controls and tags. */
const markupTokens = new Set(['typeName', 'tagName', 'keyword', 'attributeName', 'string']);

export function completeMarkup(service: LanguageService): CompletionSource {
  return async (context) => {
    const { state, pos } = context;
    if (isOfferingFixes(state) || !mayBeInMarkup(context)) return null;
    const answer = await service.complete(state.doc, pos);
    if (!answer) return null;
    const options = answer.items.map((item) => toOffer(item, answer.start, state.doc));
    return { from: answer.start, options, filter: false };
  };
}

/** The items of a list differ only in their detail text, so that text is never cut short. */
export function optionClass({ label }: Pick<Offer, 'label'>): string {
  return /\[\d+]$/.test(label) ? 'desk-list-item' : '';
}

/** Typing prose sends no requests. */
function mayBeInMarkup(context: CompletionContext): boolean {
  const { explicit, state, pos } = context;
  return (
    explicit ||
    context.matchBefore(/[[<]\/?/) !== null ||
    markupTokens.has(syntaxTree(state).resolveInner(pos, -1).name)
  );
}

function toOffer(
  { label, detail, tagged, edit, factText, cursor, continues }: Completion,
  wordStart: number,
  asked: Text,
): Offer {
  return {
    wordStart,
    label: label || t('desk-no-format'),
    detail,
    section:
      tagged === undefined ? undefined : { name: t(tagged ? 'desk-tagged' : 'desk-untagged'), rank: tagged ? 0 : 1 },
    apply(view, option) {
      const typedSince = view.state.doc.length - asked.length;
      const edits = [{ from: edit.start, to: edit.end + typedSince, insert: edit.text }];
      if (factText)
        edits.push({ from: factText.start + typedSince, to: factText.end + typedSince, insert: factText.text });
      const changes = view.state.changes(edits);
      // A fact that has its text is finished, so the sentence goes on after it.
      const anchor = factText ? changes.mapPos(factText.end + typedSince + '[/fact]'.length) : edit.start + cursor;
      view.dispatch({
        changes,
        selection: { anchor },
        annotations: pickedCompletion.of(option),
        userEvent: 'input.complete',
        scrollIntoView: true,
      });
      if (continues) startCompletion(view);
    },
  };
}
