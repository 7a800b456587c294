/** Text in one locale: its own message, else a fallback's. Numbers always follow the reader's culture. */
import { FluentBundle, FluentNumber, FluentResource, type FluentVariable } from '@fluent/bundle';
import { memoize } from '../../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import type { Catalogue } from './catalogue.ts';
import { type EntityCategories, engineDebug } from './entity-categories.ts';
import { type EntityField, gameTextSource, plainTextSource, type TextSource } from './entity-text.ts';
import { type FluentEntry, withoutAttribute } from './fluent-file.ts';
import { gameFunctions } from './game-functions.ts';
import { formatNumber } from './number-text.ts';

/** A boolean selects `[true]` or `[false]`, as in the game. */
export type MessageArguments = Readonly<Record<string, string | number | boolean>>;

export interface WatchedText {
  readonly text: string;
  /** The variables that its messages asked for and were not given. A missing selector leaves no trace in the text. */
  readonly unknownVariables: readonly string[];
}

/** `LOC` lets messages call each other out of Fluent's sight, so its own guards against loops don't apply. */
const mostNestedCalls = 200;

export class Localiser {
  private readonly bundleOf = memoize(
    (catalogue: Catalogue) =>
      new FluentBundle(isLanguageTag(catalogue.locale) ? catalogue.locale : 'en-US', {
        useIsolating: false,
        functions: gameFunctions(this),
      }),
  );
  private readonly loaded = memoize((_catalogue: Catalogue) => new Set<string>());
  private depth = 0;
  private nestedCalls = 0;
  private faults = 0;
  private watchedErrors: Error[] | undefined;

  constructor(
    readonly locale: string,
    /** The locale's own, then the fallback's. */
    private readonly catalogues: readonly Catalogue[],
    /** Tried before a message gives up and shows its id; never for an entity, which has its YAML to fall back on. */
    private readonly lastResorts: readonly Catalogue[] = [],
    /** Given for a game checkout, whose entities are named by the engine's rules. */
    private readonly categories?: EntityCategories,
  ) {}

  /** `id` may name an attribute, as in `ent-Lamp.desc`. A missing message shows its id. */
  message(id: string, args?: MessageArguments): string {
    return this.tryMessage(id, args) ?? id;
  }

  tryMessage(id: string, args?: MessageArguments): string | undefined {
    return this.firstIn(this.catalogues, id, args) ?? this.firstIn(this.lastResorts, id, args);
  }

  /** Undefined also where the message wants an argument, a message or a function that is not there. */
  flawlessMessage(id: string, args?: MessageArguments): string | undefined {
    const before = this.faults;
    const text = this.tryMessage(id, args);
    return this.faults === before ? text : undefined;
  }

  /** Runs `format`, and notes what was missing from the messages that it had this localiser format. */
  watch(format: () => string): WatchedText {
    const outer = this.watchedErrors;
    const errors: Error[] = [];
    this.watchedErrors = errors;
    try {
      const text = format();
      const names = errors.flatMap(({ message }) => /^Unknown variable: \$(.+)/.exec(message)?.[1] ?? []);
      return { text, unknownVariables: [...new Set(names)] };
    } finally {
      this.watchedErrors = outer;
    }
  }

  /** Without any fallback. */
  ownMessage(id: string): string | undefined {
    const own = this.catalogues.filter(({ locale }) => locale === this.locale);
    return this.firstIn(own, id);
  }

  number(value: number, format?: string): string {
    return formatNumber(value, format, this.locale);
  }

  /** Empty when it has none. */
  entityName(entity: Prototype): string {
    return this.entityField(entity, 'name');
  }

  entityDescription(entity: Prototype): string {
    return this.entityField(entity, 'description');
  }

  entitySuffix(entity: Prototype): string {
    return this.entityField(entity, 'suffix');
  }

  /** The message or the YAML that an entity's text is taken from. */
  entityTextSource(entity: Prototype, field: EntityField): TextSource | undefined {
    const find = this.categories ? gameTextSource : plainTextSource;
    return find(entity, field, (id) => this.entityMessage(id) !== undefined);
  }

  /** The entry that a message is taken from, leaving out the last resorts, which the game does not have. */
  entryOf(id: string): FluentEntry | undefined {
    return this.catalogues.map((catalogue) => catalogue.get(withoutAttribute(id))).find((entry) => entry?.message);
  }

  /** The Fluent files of the locale and of its fallback. */
  files(): SourceFile[] {
    return this.catalogues.flatMap(({ files }) => files);
  }

  entityField(entity: Prototype, field: EntityField): string {
    const source = this.entityTextSource(entity, field);
    if (source) return 'written' in source ? source.written.text : (this.entityMessage(source.messageId) ?? '');
    const suffixes = field === 'suffix' ? (this.categories?.suffixesOf(entity) ?? []) : [];
    return suffixes.map((id) => this.tryMessage(id) ?? (id === engineDebug.suffix ? engineDebug.text : id)).join(', ');
  }

  /** The engine takes all of an entity's texts from the first locale that has its message. */
  private entityMessage(id: string): string | undefined {
    if (!this.categories) return this.firstIn(this.catalogues, id);
    const holder = this.catalogues.find((catalogue) => catalogue.get(withoutAttribute(id))?.message);
    return holder && this.format(holder, id);
  }

  private firstIn(catalogues: readonly Catalogue[], id: string, args?: MessageArguments): string | undefined {
    for (const catalogue of catalogues) {
      const text = this.format(catalogue, id, args);
      if (text !== undefined) return text;
    }
    return undefined;
  }

  private format(catalogue: Catalogue, id: string, args: MessageArguments = {}): string | undefined {
    const messageId = withoutAttribute(id);
    const message = messageId.startsWith('-') ? undefined : catalogue.get(messageId)?.message;
    const pattern =
      (id === messageId ? message?.value : message?.attributes[id.slice(messageId.length + 1)]) ?? undefined;
    if (pattern === undefined || typeof pattern === 'string') return pattern;
    this.nestedCalls = this.depth === 0 ? 0 : this.nestedCalls + 1;
    if (this.nestedCalls > mostNestedCalls) return undefined;
    const errors: Error[] = [];
    this.depth++;
    try {
      return this.bundleFor(catalogue, messageId).formatPattern(pattern, this.variables(args), errors);
    } finally {
      this.depth--;
      this.faults += errors.length;
      this.watchedErrors?.push(...errors);
    }
  }

  /** A bundle gains a message, and all that it refers to, when the message is first used. */
  private bundleFor(catalogue: Catalogue, messageId: string): FluentBundle {
    const loaded = this.loaded(catalogue);
    const bundle = this.bundleOf(catalogue);
    if (loaded.has(messageId)) return bundle;
    const resource = new FluentResource('');
    const pending = [messageId];
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      const message = loaded.has(id) ? undefined : catalogue.get(id)?.message;
      if (!message) continue;
      loaded.add(id);
      resource.body.push(message);
      for (const [name, value] of Object.entries(message.attributes))
        resource.body.push({ id: `${id}.${name}`, value, attributes: {} });
      for (const reference of message.references) pending.push(reference);
    }
    bundle.addResource(resource);
    return bundle;
  }

  private variables(args: MessageArguments): Record<string, FluentVariable> {
    const variable = (value: string | number | boolean): FluentVariable =>
      typeof value === 'number' ? new CultureNumber(value, this) : String(value);
    return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, variable(value)]));
  }
}

/** Prints as .NET does, where Fluent's own number would group its digits and round to three places. */
class CultureNumber extends FluentNumber {
  constructor(
    value: number,
    private readonly localiser: Localiser,
  ) {
    super(value);
  }

  override toString(): string {
    return this.localiser.number(this.value);
  }
}

export function isLanguageTag(name: string): boolean {
  try {
    return Intl.getCanonicalLocales(name).length === 1;
  } catch {
    return false;
  }
}
