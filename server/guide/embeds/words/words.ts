/**
 * The words for one card: the project's own message where it has one that fits, else ours. It gathers the faults in the
 * messages and values that it reads.
 */
import { cached } from '../../../../shared/cache.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { prototypeView, type View } from '../../../game/components/view.ts';
import type { EntityField } from '../../../game/locale/entity-text.ts';
import type { Localiser, MessageArguments } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { textOf } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import type { EmbedProblem } from '../embed.ts';
import { english, type Language, languageOf } from './language.ts';
import { controlMessageFaults, entityTextFaults, messageFaults } from './message-faults.ts';

export function wordsFor(snapshot: Snapshot, locale: string): Words {
  return new Words(languageOf(snapshot, locale));
}

/** For what many cards show: it is written once in each language, and its faults count for every card that asks. */
export function sharedText<Key extends object, Result>(
  write: (key: Key, words: Words) => Result,
): (key: Key, words: Words) => Result {
  const written = cached((language: Language) =>
    memoize((key: Key) => {
      const words = new Words(language);
      return { result: write(key, words), faults: words.faults, problems: words.problems };
    }),
  );
  return (key, words) => {
    const { result, faults, problems } = written(words.language)(key);
    words.report(faults);
    words.problems.push(...problems);
    return result;
  };
}

const names = sharedText((prototype: Prototype, words) => words.field(prototype, 'name'));

const entityTexts = { name: entityTextIn('name'), description: entityTextIn('description') };

function entityTextIn(field: EntityField): (entity: Prototype, words: Words) => string {
  return sharedText((entity: Prototype, words) => {
    const text = words.project.entityField(entity, field);
    words.report(entityTextFaults(words, entity, field, text));
    return text;
  });
}

export class Words {
  readonly faults: Diagnostic[] = [];
  readonly problems: EmbedProblem[] = [];
  readonly snapshot: Snapshot;
  /** The project's messages alone. */
  readonly project: Localiser;

  constructor(readonly language: Language) {
    this.snapshot = language.snapshot;
    this.project = language.project;
  }

  report(faults: readonly Diagnostic[]): void {
    for (const fault of faults) this.faults.push(fault);
  }

  /** Markup. So are the arguments: pass names through `escapeMarkup`. */
  say(id: string, args?: MessageArguments): string {
    return this.projectSays(id, args) ?? this.language.own.message(id, args);
  }

  /** Undefined unless the project has that message, and it works with these arguments. */
  projectSays(id: string, args?: MessageArguments): string | undefined {
    const text = this.project.flawlessMessage(id, args);
    if (text === undefined) this.report(controlMessageFaults(this, id, args));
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
    this.report(view.diagnostics());
    return result;
  }

  /** Plain text: the message that a field names, or the field's own text where there is no such message. */
  messageIn(field: View): string | undefined {
    const id = textOf(field);
    if (!id) return undefined;
    const text = this.project.message(id);
    if (field.node) this.report(messageFaults(this, { id, text }, field.node.location));
    return text;
  }

  field(prototype: Prototype, key: string): string | undefined {
    return this.read(prototype, (view) => this.messageIn(view.get(key)));
  }

  /** Empty when it has none. */
  entityText(entity: Prototype, field: 'name' | 'description'): string {
    return entityTexts[field](entity, this);
  }

  /** Plain text; the id, for want of a name. */
  name(prototype: Prototype): string {
    return (prototype.kind === kinds.entity ? entityTexts.name : names)(prototype, this) || prototype.id;
  }

  /** Markup: the name of a prototype that need not exist. */
  nameOf(kind: string, id: string): string {
    const prototype = this.snapshot.prototypes.get(kind, id);
    return escapeMarkup(prototype ? this.name(prototype) : id);
  }

  compare(a: string, b: string): number {
    return this.language.collator().compare(a, b);
  }

  byName(prototypes: readonly Prototype[]): Prototype[] {
    return this.sorted(prototypes, (prototype) => this.name(prototype));
  }

  /** In the locale's alphabetical order; ties keep theirs. */
  sorted<Item>(items: readonly Item[], text: (item: Item) => string): Item[] {
    const keyed = items.map((item) => ({ item, key: text(item) }));
    return keyed.sort((a, b) => this.compare(a.key, b.key)).map(({ item }) => item);
  }
}
