/** The draft as readers will see it. It is parsed and drawn here, so a keystroke never waits for the server. */
import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { parsePage } from '../../../../shared/page/parse-page.ts';
import { pageLookups } from '../../../../shared/render/page-lookups.ts';
import type { Span } from '../../../../shared/source-location.ts';
import { LivePage } from '../../live-page.tsx';
import { contentVersion, localised } from '../../store.ts';
import { t } from '../../strings.ts';
import { dialect } from './dialect.ts';
import { DraftAnswers } from './draft-answers.ts';
import { blockAt, sourceOfClick } from './source-place.ts';

interface PreviewProps {
  readonly text: ReadonlySignal<string>;
  readonly cursor: ReadonlySignal<number>;
  onSource(span: Span): void;
}

const followAfterMilliseconds = 120;

export function Preview({ text, cursor, onSource }: PreviewProps): JSX.Element {
  const ref = useRef<HTMLElement>(null);
  const source = text.value;
  const grammar = dialect.value.data;
  const latest = useMemo(() => {
    const page = parsePage(source, grammar);
    return { source, page, lookups: pageLookups(page) };
  }, [source, grammar]);
  const server = useMemo(() => new DraftAnswers(), []);
  server.want(latest.lookups, localised('guide/answers'), contentVersion.value);
  const answers = server.answers.value;
  // Typing in an embed's arguments would otherwise swap it for a placeholder and back at each key.
  const shown = useRef(latest);
  const canWait = server.waiting.value > 0 && [...shown.current.lookups.keys()].every((key) => key in answers);
  if (!canWait || [...latest.lookups.keys()].every((key) => key in answers)) shown.current = latest;

  useEffect(() => {
    let timer: number | undefined;
    const unsubscribe = cursor.subscribe((offset) => {
      clearTimeout(timer);
      timer = window.setTimeout(() => reveal(ref.current, offset), followAfterMilliseconds);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [cursor]);

  const goToSource = (event: MouseEvent): void => {
    const target = event.target as Element;
    // A finger can't hover, so its tap on a value is for the origin.
    const ownUse = (event as PointerEvent).pointerType === 'touch' ? 'summary, .desk-value' : 'summary';
    if (event.ctrlKey || event.metaKey || target.closest(ownUse)) return;
    event.preventDefault();
    const selectsText =
      getSelection()?.isCollapsed === false && ref.current?.contains(getSelection()?.anchorNode ?? null);
    const span = selectsText ? undefined : sourceOfClick(event, shown.current.page, shown.current.source);
    if (span) onSource(span);
  };
  return (
    // biome-ignore lint/a11y: it scrolls, so it takes the focus; by keyboard the preview follows the cursor instead
    <section ref={ref} class="desk-preview" aria-label={t('desk-preview')} tabIndex={0} onClick={goToSource}>
      <div class="site-sheet">
        <LivePage page={shown.current.page} source={source} answers={answers} sourceOffsets />
      </div>
    </section>
  );
}

/** Scrolls only when none of the block is in sight. */
function reveal(preview: HTMLElement | null, offset: number): void {
  const block = preview && blockAt(preview, offset)?.getBoundingClientRect();
  if (!block) return;
  const pane = preview.getBoundingClientRect();
  const edge = 24;
  if (block.bottom > pane.top + edge && block.top < pane.bottom - edge) return;
  preview.scrollBy({ top: block.top - pane.top - Math.max(pane.height - block.height, 0) / 2 });
}
