/**
 * Enter and Tab take the highlighted completion even while the list is being refreshed. CodeMirror ignores its list
 * then, and each letter that is typed asks the server for a new one, so a quick Enter would break the line.
 */
import { type Completion, completionStatus, currentCompletions, selectedCompletion } from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec, type Text } from '@codemirror/state';
import { type EditorView, keymap, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { fold, wordsOf } from '../../../../shared/search/entity-search.ts';

/** A completion that can still be applied after more of its word has been typed. */
export interface Offer extends Completion {
  /** Where the word that it completes starts. */
  readonly wordStart?: number;
  apply(view: EditorView, option: Completion): void;
}

class Highlight {
  /** The item that is highlighted on the screen, which may be from before the latest letters. */
  private shown: Offer | undefined;
  /** The text in which a key asked for the best item of the list that is on its way. */
  private awaitedIn: Text | undefined;

  update({ state, view, transactions }: ViewUpdate): void {
    const status = completionStatus(state);
    const wasPicked = transactions.some((transaction) => transaction.isUserEvent('input.complete'));
    const selected = (selectedCompletion(state) ?? undefined) as Offer | undefined;
    this.shown = selected ?? (status === null || wasPicked ? undefined : this.shown);
    if (status === 'pending' && state.doc === this.awaitedIn) return;
    const [best] = state.doc === this.awaitedIn ? (currentCompletions(state) as readonly Offer[]) : [];
    this.awaitedIn = undefined;
    // No change may be dispatched during an update.
    if (best) queueMicrotask(() => view.state.doc === state.doc && best.apply(view, best));
  }

  accept(view: EditorView): boolean {
    const { state } = view;
    const { shown } = this;
    const isFresh = shown === selectedCompletion(state);
    const typed = shown && wordBeforeCursor(state, shown);
    if (shown && (isFresh || (typed !== undefined && stillMatches(shown, typed)))) shown.apply(view, shown);
    else if (completionStatus(state) === 'pending' && (typed !== undefined || isInQuotes(state)))
      this.awaitedIn = state.doc;
    else return false;
    return true;
  }
}

const highlight = ViewPlugin.fromClass(Highlight);

function accept(view: EditorView): boolean {
  return view.plugin(highlight)?.accept(view) ?? false;
}

/** Must come before `autocompletion` among the extensions, so that it hears Enter first. */
export const acceptHighlighted: Extension = [
  highlight,
  Prec.highest(
    keymap.of([
      { key: 'Enter', run: accept },
      { key: 'Tab', run: accept },
    ]),
  ),
];

/** Undefined if the writer has typed past the end of the word that the list was for. */
function wordBeforeCursor({ doc, selection }: EditorState, { wordStart }: Offer): string | undefined {
  const { head } = selection.main;
  const typed = wordStart === undefined || head < wordStart ? undefined : doc.sliceString(wordStart, head);
  return typed === undefined || /["\]>\n]/.test(typed) ? undefined : typed;
}

function stillMatches({ label, detail = '' }: Offer, typed: string): boolean {
  // A dot or a colon starts the next part of a path, and the item would write over that.
  return !/[.:]/.test(typed) && wordsOf(typed).every((word) => fold(`${label} ${detail}`).includes(word));
}

function isInQuotes({ doc, selection }: EditorState): boolean {
  const { head } = selection.main;
  return /="[^"]*$/.test(doc.sliceString(doc.lineAt(head).from, head));
}
