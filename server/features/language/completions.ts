/** What every kind of completion shares: writing an edit, matching what is typed, and searching entities. */

import { cached } from '../../../shared/cache.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import type { Completion } from '../../../shared/protocol/language.ts';
import { EntitySearch, fold, wordsOf } from '../../../shared/search/entity-search.ts';
import { isSameName } from '../../../shared/search/same-name.ts';
import type { Span } from '../../../shared/source-location.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { prototypeList } from '../desk/prototype-list.ts';
import type { PageDocument } from './page-document.ts';

export type Insertion = Pick<Completion, 'edit' | 'factText' | 'cursor' | 'continues'>;

const mostEntities = 60;

/** Replaces a span with `before` and `after`, and leaves the cursor between them. */
export function writes({ start, end }: Span, before: string, after = '', continues = false): Insertion {
  return { edit: { start, end, text: before + after }, cursor: before.length, continues };
}

/** The items that hold every typed word. An exact match comes first, then those that start with what is typed. */
export function matching<Item extends Pick<Completion, 'label' | 'detail'>>(
  typed: string,
  items: readonly Item[],
  inDetail = false,
): Item[] {
  const words = wordsOf(typed);
  const starts = ({ label }: Item): number =>
    Number(fold(label).startsWith(fold(typed))) + 2 * Number(isSameName(label, typed)) + Number(label === typed);
  return items
    .filter(({ label, detail }) => words.every((word) => fold(inDetail ? `${label} ${detail}` : label).includes(word)))
    .sort((a, b) => starts(b) - starts(a));
}

const searchesByLocale = cached((snapshot: Snapshot) =>
  memoizeText((locale) =>
    new Pacer().run(prototypeList(snapshot, locale)).then((list) => new EntitySearch(list, snapshot.dictionary.data())),
  ),
);

export function entitySearch({ snapshot, locale }: Omit<PageDocument, 'file'>): Promise<EntitySearch> {
  return searchesByLocale(snapshot)(locale);
}

export async function completeEntity(
  document: PageDocument,
  typed: string,
  insert: (id: string) => Insertion,
): Promise<Completion[]> {
  const matches = (await entitySearch(document)).search(typed).slice(0, document.completionLimit ?? mostEntities);
  return matches.map(({ id, name, suffix }) => ({
    label: id,
    kind: 'prototype',
    detail: suffix ? `${name} (${suffix})` : name,
    ...insert(id),
  }));
}
