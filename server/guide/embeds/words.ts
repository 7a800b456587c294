/** The words for cards in one locale: the project's own message where it has one that fits, else ours. */

import { cached } from '../../../shared/cache.ts';
import { escapeMarkup } from '../../../shared/markup/parse-markup.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import { packageFile } from '../../base/package-file.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import { Catalogue } from '../../game/locale/catalogue.ts';
import { isLanguageTag, Localiser, type MessageArguments } from '../../game/locale/localiser.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';

const english = ownCatalogue('en-US');
const translations = [ownCatalogue('ru-RU')];

function ownCatalogue(locale: string): Catalogue {
  const path = `shared/render/embeds/strings/${locale}.ftl`;
  return new Catalogue(locale, [new SourceFile(path, packageFile(path))]);
}

const wordsByLocaliser = cached((snapshot: Snapshot) =>
  memoize((localiser: Localiser) => new Words(snapshot, localiser)),
);

/** The same object for as long as the snapshot lives, so it keys caches. */
export function wordsFor(snapshot: Snapshot, locale: string): Words {
  return wordsByLocaliser(snapshot)(snapshot.locales.localiser(locale));
}

export class Words {
  /** Ours alone. */
  readonly own: Localiser;
  private readonly collator: () => Intl.Collator;

  constructor(
    readonly snapshot: Snapshot,
    /** The project's alone. */
    readonly project: Localiser,
  ) {
    const { locale } = project;
    // Where a game has no translation its sentences come in the fallback's language, and ours must match them.
    const translated = snapshot.project.kind === 'plain' || snapshot.locales.catalogues.has(locale);
    const language = translated ? locale : snapshot.cultures.fallbackLocale;
    this.own = new Localiser(locale, [...translations.filter((other) => other.locale === language), english]);
    this.collator = lazy(() => new Intl.Collator(isLanguageTag(locale) ? locale : 'en-US'));
  }

  /** Markup. So are the arguments: pass names through `escapeMarkup`. */
  say(id: string, args?: MessageArguments): string {
    return this.project.flawlessMessage(id, args) ?? this.own.message(id, args);
  }

  /** Whether one of our own messages prints an argument. */
  ownMessageUses(id: string, argument: string): boolean {
    return english.get(id)?.source.includes(`$${argument} `) ?? false;
  }

  list(items: readonly string[]): string {
    if (items.length < 2) return items.join('');
    const args = { first: items.slice(0, -1).join(', '), last: items.at(-1) ?? '' };
    return this.say(items.length === 2 ? 'embed-list-of-two' : 'embed-list-of-many', args);
  }

  /** Plain text: the message that a field names, or the field's own text where there is no such message. */
  field(prototype: Prototype, key: string): string | undefined {
    const id = this.snapshot.fields(prototype).text(key);
    return id ? this.project.message(id) : undefined;
  }

  /** Plain text; the id, for want of a name. */
  name(prototype: Prototype): string {
    return (
      (prototype.kind === 'entity' ? this.project.entityName(prototype) : this.field(prototype, 'name')) || prototype.id
    );
  }

  /** Markup: the name of a prototype that need not exist. */
  nameOf(kind: string, id: string): string {
    const prototype = this.snapshot.prototypes.get(kind, id);
    return escapeMarkup(prototype ? this.name(prototype) : id);
  }

  /** In the locale's alphabetical order; ties keep theirs. */
  sorted<Item>(items: readonly Item[], text: (item: Item) => string): Item[] {
    const { compare } = this.collator();
    const keyed = items.map((item) => ({ item, key: text(item) }));
    return keyed.sort((a, b) => compare(a.key, b.key)).map(({ item }) => item);
  }
}
