/**
 * A bar under the source, about what the cursor is in. A tag or a fact shows its value and where that comes from. A
 * typed number shows its likeliest source, and can be tied to that, tied to another, or ruled out.
 */
import type { Extension, Text } from '@codemirror/state';
import { type EditorView, keymap, showPanel } from '@codemirror/view';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Hover, Inspection, Tie, UntiedNumber } from '../../../../shared/protocol/language.ts';
import type { ApiError } from '../../api.ts';
import { contentVersion } from '../../store.ts';
import { t } from '../../strings.ts';
import { describeError } from '../ask.ts';
import { SourceLink } from '../origin/source-link.tsx';
import { afterPause } from './after-pause.ts';
import { drawn, Verdict } from './hover.tsx';
import type { LanguageService } from './language-service.ts';
import { canTie, likeliestOf, NumberBar } from './number-bar.tsx';
import { SourceDialog } from './source-dialog.tsx';
import { useAfterDraw } from './use-after-draw.ts';

/** An answer, with the text and the cursor that it is about. */
interface Inspected extends Inspection {
  readonly doc: Text;
  readonly offset: number;
}

const pauseMilliseconds = 150;

export function cursorBar(service: LanguageService): Extension {
  const bar = new CursorBar(service);
  return [
    showPanel.of((view) => drawn(<bar.View view={view} />)),
    afterPause(
      pauseMilliseconds,
      contentVersion,
      ({ docChanged, selectionSet }) => docChanged || selectionSet,
      (view) => bar.refresh(view),
    ),
    keymap.of([
      {
        key: 'Alt-Enter',
        run(view) {
          void bar.tie(view);
          return true;
        },
      },
    ]),
  ];
}

class CursorBar {
  private readonly shown = signal<Inspected | undefined>(undefined);
  /** The number whose source is being chosen. */
  private readonly choosing = signal<Inspected | undefined>(undefined);

  private readonly isWaiting = signal(false);

  /** Where the writer wants decisions on this page to go, once they have said so. */
  private readonly wantsBeside = signal<boolean | undefined>(undefined);
  /** Why the facts file could not be written. It is shown until the cursor moves. */
  private readonly fault = signal<string | undefined>(undefined);

  constructor(private readonly service: LanguageService) {}

  async refresh(view: EditorView): Promise<void> {
    const { doc, selection } = view.state;
    const offset = selection.main.head;
    this.isWaiting.value = true;
    const inspected = {
      ...(await this.service.inspect(doc, offset - closingTagBefore(doc, offset).length)),
      doc,
      offset,
    };
    if (!isCurrent(inspected, view)) return;
    const hasMoved = this.shown.value?.offset !== offset;
    this.shown.value = inspected;
    if (hasMoved) this.fault.value = undefined;
    // On a phone the bar comes and goes, and may have come over the cursor.
    if (hasMoved && (inspected.number || inspected.hover))
      requestAnimationFrame(() => isCurrent(inspected, view) && view.dispatch({ scrollIntoView: true }));
    this.isWaiting.value = false;
  }

  /** Only a source that the writer has had before their eyes is taken unasked. */
  async tie(view: EditorView): Promise<void> {
    const seen = this.shown.value;
    const likeliest = seen && isCurrent(seen, view) ? likeliestOf(seen.number) : undefined;
    if (seen && likeliest && canTie(likeliest, this.isBeside(seen.number))) return this.settle(view, seen, likeliest);
    await this.refresh(view);
    const now = this.shown.value;
    const isOpen = now?.number && !now.number.ruledOut && (!now.number.refusal || now.number.beside);
    if (isOpen && isCurrent(now, view)) this.choosing.value = now;
  }

  private isBeside(number: UntiedNumber | undefined): boolean {
    if (!number?.beside) return false;
    return number.beside === 'only' || (this.wantsBeside.value ?? number.beside === 'preferred');
  }

  /** A null source rules the number out. */
  private async settle(view: EditorView, inspected: Inspected, source: Tie | null): Promise<void> {
    const { number, doc } = inspected;
    const edit = source ? source.edit : number?.ruleOut;
    if (!number || !this.isBeside(number)) return edit && apply(view, inspected, edit);
    view.focus();
    if (view.state.doc !== doc) return;
    try {
      const { edits } = await this.service.settleBeside(doc, number.start, source);
      const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
      if (view.state.doc === doc) view.dispatch({ changes, userEvent: 'input.fix' });
    } catch (error) {
      this.fault.value = describeError(error as ApiError);
    }
  }

  readonly View = ({ view }: { readonly view: EditorView }): JSX.Element => {
    const inspected = this.shown.value;
    const chosen = this.choosing.value;
    const afterDraw = useAfterDraw();
    const close = (): void => {
      this.choosing.value = undefined;
    };
    return (
      <section class="desk-cursor-bar" aria-label={t('desk-bar')} aria-busy={this.isWaiting.value}>
        <p class="desk-bar-waiting">{t('desk-bar-waiting')}</p>
        {inspected?.number ? (
          <NumberBar
            number={inspected.number}
            beside={this.isBeside(inspected.number)}
            fault={this.fault.value}
            onBeside={(beside) => {
              this.wantsBeside.value = beside;
            }}
            onSettle={(source) => this.settle(view, inspected, source)}
            onSearch={() => {
              this.choosing.value = inspected;
            }}
          />
        ) : inspected?.hover ? (
          <ValueBar hover={inspected.hover} />
        ) : (
          <p class="desk-bar-hint">{t('desk-bar-hint')}</p>
        )}
        {chosen?.number && (
          <SourceDialog
            number={chosen.number}
            search={(query, signal) => this.service.search(chosen.doc, chosen.offset, query, signal)}
            onChoose={(source) => {
              close();
              // The editor can take the focus only once the dialog has gone.
              afterDraw(() => void this.settle(view, chosen, source));
            }}
            onClose={close}
          />
        )}
      </section>
    );
  };
}

/** A tie leaves the cursor after its closing tag, and the bar should go on to show the new fact. */
function closingTagBefore(doc: Text, offset: number): string {
  return /\[\/(?:no)?fact]$/.exec(doc.sliceString(doc.lineAt(offset).from, offset))?.[0] ?? '';
}

function isCurrent({ doc, offset }: Inspected, { state }: EditorView): boolean {
  return state.doc === doc && state.selection.main.head === offset;
}

/** An edit is for one text, and is dropped if that has changed. */
function apply(
  view: EditorView,
  inspected: Inspected | undefined,
  { start, end, text }: NonNullable<Tie['edit']>,
): void {
  if (view.state.doc === inspected?.doc) {
    // The cursor goes after the new fact, so that what is typed next stays out of it.
    const selection = { anchor: Math.max(view.state.selection.main.head - end, 0) + start + text.length };
    view.dispatch({ changes: { from: start, to: end, insert: text }, selection, userEvent: 'input.fix' });
  }
  view.focus();
}

function ValueBar({
  hover: { subject, name, value, verdict, reason, entry, origins },
}: {
  readonly hover: Hover;
}): JSX.Element {
  const [origin] = origins;
  return (
    <div class="desk-bar-text">
      <p>
        <Verdict verdict={verdict} />
        <code title={subject}>{subject}</code>
        {value !== undefined ? <b>= {value}</b> : name && <span>{name}</span>}
      </p>
      <p class="desk-bar-detail">
        {origin && <SourceLink at={origin.at} />}
        {reason ? <span title={reason}>{reason}</span> : <code>{origin?.source}</code>}
      </p>
      {entry && (
        <p class="desk-bar-detail">
          <SourceLink at={entry} />
          <span>{t('desk-tied-beside')}</span>
        </p>
      )}
    </div>
  );
}
