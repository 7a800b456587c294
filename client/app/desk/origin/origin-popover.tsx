/** The card that explains a value or a fact on hover or focus. There is one, so that a page's own text stays as it is. */
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { route } from '../../router.ts';
import { t } from '../../strings.ts';

interface Subject {
  readonly anchor: HTMLElement;
  readonly card: JSX.Element;
}

interface ExplainedProps {
  /** Drawn only while it is open. */
  readonly card: JSX.Element;
  readonly class?: string;
  readonly children: ComponentChildren;
}

const cardId = 'Origin';
const [openAfter, closeAfter] = [200, 250];
const margin = 8;
const subject = signal<Subject | undefined>(undefined);
let timer: number | undefined;

function show(next: Subject | undefined, after = 0): void {
  clearTimeout(timer);
  const apply = (): void => {
    if (next?.anchor === subject.peek()?.anchor) return;
    subject.peek()?.anchor.removeAttribute('aria-describedby');
    next?.anchor.setAttribute('aria-describedby', cardId);
    subject.value = next;
  };
  if (after === 0) apply();
  else timer = window.setTimeout(apply, after);
}

function isInside(target: EventTarget | null): boolean {
  const parts = [subject.peek()?.anchor, document.getElementById(cardId)];
  return target instanceof Node && parts.some((part) => part?.contains(target));
}

function onPointerLeave({ pointerType }: PointerEvent): void {
  if (pointerType === 'touch') return;
  if (isInside(document.querySelector(':focus-visible'))) clearTimeout(timer);
  else show(undefined, closeAfter);
}

function onFocusOut({ relatedTarget }: FocusEvent): void {
  if (!isInside(relatedTarget)) show(undefined);
}

/** Text that opens the card. */
export function Explained({ card, class: extra = '', children }: ExplainedProps): JSX.Element {
  const open = (event: TargetedEvent<HTMLElement>, after?: number): void =>
    show({ anchor: event.currentTarget, card }, after);
  return (
    // biome-ignore lint/a11y/useSemanticElements: a <button> can't wrap across lines with the text around it
    <span
      class={`desk-value ${extra}`}
      role="button"
      tabIndex={0}
      aria-haspopup="dialog"
      onPointerEnter={(event) => open(event, openAfter)}
      onPointerLeave={onPointerLeave}
      onFocus={open}
      onClick={open}
      onFocusOut={onFocusOut}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' && event.key !== ' ') return;
        event.preventDefault();
        open(event);
        requestAnimationFrame(() => document.querySelector<HTMLElement>(`#${cardId} a[href]`)?.focus());
      }}
    >
      {children}
    </span>
  );
}

export function OriginPopover(): ComponentChildren {
  useLayoutEffect(() => show(undefined), [route.value.visit]);
  return subject.value && <Card {...subject.value} />;
}

function Card({ anchor, card }: Subject): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => place(ref.current, anchor));
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ['scroll', 'resize']) addEventListener(type, () => place(ref.current, anchor), options);
    addEventListener('keydown', (event) => onKeyDown(event, anchor), options);
    addEventListener('pointerdown', ({ target }) => isInside(target) || show(undefined), options);
    // The card grows when its answer comes.
    const growth = new MutationObserver(() => place(ref.current, anchor));
    if (ref.current) growth.observe(ref.current, { childList: true, subtree: true });
    return () => {
      listening.abort();
      growth.disconnect();
    };
  }, [anchor]);
  return (
    <div
      ref={ref}
      id={cardId}
      class="desk-popover ui-popup"
      role="dialog"
      tabIndex={-1}
      aria-label={t('desk-origin')}
      onPointerEnter={() => clearTimeout(timer)}
      onPointerLeave={onPointerLeave}
      onFocusOut={onFocusOut}
    >
      {card}
    </div>
  );
}

/** The card is far from its value in the document, so leaving it by keyboard leads back there. */
function onKeyDown(event: KeyboardEvent, anchor: HTMLElement): void {
  const links = [...document.querySelectorAll(`#${cardId} a[href]`)];
  const leaves = event.key === 'Tab' && event.target === links.at(event.shiftKey ? 0 : -1);
  if (leaves || (event.key === 'Escape' && isInside(event.target))) {
    event.preventDefault();
    anchor.focus();
  }
  if (event.key === 'Escape' || !isInside(event.target)) show(undefined);
}

/** Below its value, or above where there is more room. */
function place(card: HTMLElement | null, anchor: HTMLElement): void {
  const { left, top, bottom } = anchor.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  if (!card || !anchor.isConnected || bottom <= 0 || top > clientHeight) {
    show(undefined);
    return;
  }
  const [above, below] = [top - 2 * margin, clientHeight - bottom - 2 * margin];
  const goesBelow = card.scrollHeight <= below || below >= above;
  card.style.maxHeight = `${goesBelow ? below : above}px`;
  card.style.top = `${goesBelow ? bottom + margin : top - margin - card.offsetHeight}px`;
  card.style.left = `${Math.max(Math.min(left - 2 * margin, clientWidth - card.offsetWidth - margin), margin)}px`;
}
