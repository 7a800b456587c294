/** The words for cards in one locale: the project's own message where it has one that fits, else ours. */
import { Cache, type CacheOwner, cached } from '../../../../shared/cache.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { lazy, memoize } from '../../../../shared/memoize.ts';
import { packageFile } from '../../../base/package-file.ts';
import type { Steps } from '../../../base/resumable.ts';
import { prototypeView, type View } from '../../../game/components/view.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import { Catalogue } from '../../../game/locale/catalogue.ts';
import { entriesOf } from '../../../game/locale/fluent-file.ts';
import { isLanguageTag, Localiser, type MessageArguments } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { textOf } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { controlMessageFaults, entityTextFaults, messageFaults } from './message-faults.ts';

const english = ownCatalogue('en-US');
const translations = [ownCatalogue('ru-RU')];

function ownCatalogue(locale: string): Catalogue {
  const path = `shared/render/embeds/strings/${locale}.ftl`;
  return new Catalogue(locale, [new SourceFile(path, packageFile(path))]);
}

const wordsByLocaliser = cached((snapshot: Snapshot) =>
  memoize((localiser: Localiser) => new Words(snapshot, localiser)),
);

/** The same object for as long as the snapshot lives. It owns the cards that are written with it. */
export function wordsFor(snapshot: Snapshot, locale: string): Words {
  return wordsByLocaliser(snapshot)(snapshot.locales.localiser(locale));
}

export class Words implements CacheOwner {
  readonly cache = new Cache();
  /** Ours alone. */
  readonly own: Localiser;
  /** Plain text; the id, for want of a name. */
  readonly name = memoize((prototype: Prototype): string => this.findName(prototype) || prototype.id);
  private readonly collator: () => Intl.Collator;
  private filesRead = false;

  constructor(
    readonly snapshot: Snapshot,
    /** The project's alone. */
    readonly project: Localiser,
    /** For a check: told of each fault in a message or a value that is read through these words. */
    readonly report?: (found: readonly Diagnostic[]) => void,
  ) {
    const { locale } = project;
    // Where a game has no translation its sentences come in the fallback's language, and ours must match them.
    const translated = snapshot.project.kind === 'plain' || snapshot.locales.catalogues.has(locale);
    const language = translated ? locale : snapshot.cultures.fallbackLocale;
    this.own = new Localiser(locale, [...translations.filter((other) => other.locale === language), english]);
    this.collator = lazy(() => new Intl.Collator(isLanguageTag(locale) ? locale : 'en-US'));
  }

  /** The first message that is asked for would otherwise read all of its locale's files in one go. */
  *readFiles(): Steps {
    if (this.filesRead) return;
    const { locales, cultures } = this.snapshot;
    for (const locale of new Set([this.project.locale, cultures.fallbackLocale ?? english.locale])) {
      for (const file of locales.catalogues.get(locale)?.files ?? []) {
        entriesOf(file);
        yield;
      }
    }
    this.filesRead = true;
  }

  /** Markup. So are the arguments: pass names through `escapeMarkup`. */
  say(id: string, args?: MessageArguments): string {
    return this.projectSays(id, args) ?? this.own.message(id, args);
  }

  /** Undefined unless the project has that message, and it works with these arguments. */
  projectSays(id: string, args?: MessageArguments): string | undefined {
    const text = this.project.flawlessMessage(id, args);
    if (text === undefined) this.report?.(controlMessageFaults(this, id, args));
    return text;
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

  read<Result>(prototype: Prototype, take: (view: View) => Result): Result {
    const view = prototypeView(this.snapshot, prototype);
    const result = take(view);
    this.report?.(view.diagnostics());
    return result;
  }

  /** Plain text: the message that a field names, or the field's own text where there is no such message. */
  messageIn(field: View): string | undefined {
    const id = textOf(field);
    if (!id) return undefined;
    const text = this.project.message(id);
    if (field.node) this.report?.(messageFaults(this, { id, text }, field.node.location));
    return text;
  }

  field(prototype: Prototype, key: string): string | undefined {
    return this.read(prototype, (view) => this.messageIn(view.get(key)));
  }

  /** Empty when it has none. */
  entityText(entity: Prototype, field: 'name' | 'description'): string {
    const text = field === 'name' ? this.project.entityName(entity) : this.project.entityDescription(entity);
    this.report?.(entityTextFaults(this, entity, field, text));
    return text;
  }

  /** Markup: the name of a prototype that need not exist. */
  nameOf(kind: string, id: string): string {
    const prototype = this.snapshot.prototypes.get(kind, id);
    return escapeMarkup(prototype ? this.name(prototype) : id);
  }

  compare(a: string, b: string): number {
    return this.collator().compare(a, b);
  }

  /** In the locale's alphabetical order; ties keep theirs. */
  sorted<Item>(items: readonly Item[], text: (item: Item) => string): Item[] {
    const keyed = items.map((item) => ({ item, key: text(item) }));
    return keyed.sort((a, b) => this.compare(a.key, b.key)).map(({ item }) => item);
  }

  private findName(prototype: Prototype): string | undefined {
    return prototype.kind === kinds.entity ? this.entityText(prototype, 'name') : this.field(prototype, 'name');
  }
}
