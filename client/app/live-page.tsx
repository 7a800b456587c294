/** A page whose values follow the dictionary. Each value reads it for itself, so a change redraws nothing else. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Page } from '../../shared/page/page.ts';
import type { Answers } from '../../shared/protocol/guide.ts';
import type { FactProps, RenderContext, ValueProps } from '../../shared/render/context.ts';
import { liveSheetUrl } from '../../shared/render/embeds/embed-view.ts';
import { PageView } from '../../shared/render/page-view.tsx';
import { PlainValue } from '../../shared/render/tags/protodata.tsx';
import { dottedPath } from '../../shared/tags/dotted-path.ts';
import { valueAtPath } from '../../shared/value.ts';
import { desk } from './desk-seam.ts';
import { pageUrl } from './router.ts';
import { locale as appLocale, data, isWriter } from './store.ts';
import { t } from './strings.ts';

interface LivePageProps {
  readonly page: Page;
  /** The text that `page` was parsed from. Given it, a writer sees whether each fact holds. */
  readonly source?: string | undefined;
  readonly answers: Answers;
  /** The language of `answers`; the reader's by default. */
  readonly locale?: string;
  readonly sourceOffsets?: boolean;
  readonly headingLinks?: boolean;
}

const flash = [{ backgroundColor: '#d9ba7c73', boxShadow: '0 0 0 0.2em #d9ba7c73' }, {}];
const flashTiming = { duration: 1800, easing: 'ease-in' };

const valueAt: RenderContext['valueAt'] = (path) => valueAtPath(data.value ?? {}, path);
const peekValueAt: RenderContext['valueAt'] = (path) => valueAtPath(data.peek() ?? {}, path);

export const sheetUrl = liveSheetUrl;

export function LivePage({
  page,
  source,
  answers,
  locale = appLocale.value,
  sourceOffsets,
  headingLinks,
}: LivePageProps): JSX.Element {
  const FactWatcher = desk.value?.FactWatcher;
  const drawn = useMemo(
    () => <PageView page={page} context={{ ...liveContext(answers, locale), sourceOffsets, headingLinks }} />,
    [page, answers, locale, sourceOffsets, headingLinks, isWriter.value],
  );
  return (
    <>
      {drawn}
      {FactWatcher && source !== undefined && <FactWatcher source={source} />}
    </>
  );
}

export function liveContext(answers: Answers, locale: string): RenderContext {
  return {
    answers,
    locale,
    valueAt,
    peekValueAt,
    t,
    linkTo: pageUrl,
    sheetUrl,
    quietErrors: !isWriter.value,
    Value: LiveValue,
    Fact: LiveFact,
  };
}

function LiveFact(props: FactProps): ComponentChildren {
  const Slot = desk.value?.FactSlot;
  return Slot ? <Slot {...props} /> : props.children;
}

function LiveValue(props: ValueProps): ComponentChildren {
  const Slot = desk.value?.ValueSlot;
  const drawn = <FlashingValue key={dottedPath(props.path)} {...props} />;
  return Slot ? <Slot {...props}>{drawn}</Slot> : drawn;
}

/** Another language changes the text but not the value, and does not flash. */
function FlashingValue(props: ValueProps): JSX.Element {
  const ref = useRef<HTMLSpanElement>(null);
  const json = JSON.stringify(props.value);
  const shown = useRef(json);
  useLayoutEffect(() => {
    if (shown.current !== json) ref.current?.firstElementChild?.animate(flash, flashTiming);
    shown.current = json;
  }, [json]);
  return (
    <span ref={ref}>
      <PlainValue {...props} />
    </span>
  );
}
