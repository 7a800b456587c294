/**
 * Supplies the text of one card. It uses the project's own message where there is one that works, and ours otherwise.
 * It also collects the faults in every message and value that it reads, which is how `check` learns of them.
 *
 * Some methods return plain text and others markup. Plain text must pass through `escapeMarkup` before it joins markup.
 */

import { pageDiagnostic } from '../../../../shared/codes/pages.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import type { PrototypeName } from '../../../../shared/render/embeds/embed-view.ts';
import type { SourceLocation } from '../../../../shared/source-location.ts';
import type { NameIfPlain } from '../../../base/store/plain.ts';
import { prototypeView, type View } from '../../../game/components/view.ts';
import type { EntityField } from '../../../game/locale/entity-text.ts';
import type { Localiser, MessageArguments } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { textOf } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import type { EmbedProblem } from '../embed.ts';
import { english, type Language, languageOf } from './language.ts';
import {
  controlMessageFaults,
  entityTextFaults,
  formatMessage,
  isMessageUsed,
  messageFaults,
  messageLocation,
} from './message-faults.ts';

export function wordsFor(snapshot: Snapshot, locale: string): Words {
  return new Words(languageOf(snapshot, locale));
}

/** Records a text that many cards show. Its faults are reported to every card that uses it. */
export function sharedText<Key, Result>(
  name: NameIfPlain<Key | Result>,
  write: (key: Key, words: Words) => Result,
): (key: Key, words: Words) => Result {
  const written = recorded(String(name), (snapshot: Snapshot, [locale, key]: [string, unknown]) => {
    const words = wordsFor(snapshot, locale);
    return [write(key as Key, words) as unknown, words.faults, words.problems] as const;
  });
  return (key, words) => {
    const [result, faults, problems] = written(words.snapshot, [words.project.locale, key]);
    words.report(faults);
    words.problems.push(...problems);
    return result as Result;
  };
}

/** A `sharedText` about one prototype. Other changes to that prototype don't invalidate a card that shows it. */
export function prototypeText<Result>(
  name: NameIfPlain<Result>,
  write: (prototype: Prototype, words: Words) => Result,
): (prototype: PrototypeName, words: Words) => Result | undefined {
  const text = sharedText(String(name), ([kind, id]: [string, string], words): { text: unknown } => {
    const prototype = words.snapshot.prototypes.get(kind, id);
    return { text: prototype && write(prototype, words) };
  });
  return ({ kind, id }, words) => text([kind, id], words).text as Result | undefined;
}

const names = prototypeText('name', (prototype, words) => words.field(prototype, 'name'));

const entityTexts = { name: sharedEntityText('name'), description: sharedEntityText('description') };

function sharedEntityText(field: EntityField): (entity: PrototypeName, words: Words) => string | undefined {
  return prototypeText(`entity-${field}`, (entity, words) => {
    const formatted = words.project.watch(() => words.project.entityField(entity, field));
    words.report(entityTextFaults(words, entity, field, formatted));
    return formatted.text;
  });
}

export class Words {
  /** Faults in messages and values. Each is reported in the file that holds it. */
  readonly faults: Diagnostic[] = [];
  /** Problems that are reported on the page, at the embed. */
  readonly problems: EmbedProblem[] = [];
  readonly snapshot: Snapshot;
  /** The project's messages, without ours. */
  readonly project: Localiser;

  constructor(readonly language: Language) {
    this.snapshot = language.snapshot;
    this.project = language.project;
  }

  report(faults: readonly Diagnostic[]): void {
    for (const fault of faults) this.faults.push(fault);
  }

  /** Reports markup that the game cannot parse. `locate` is called only then, and returns undefined to excuse it. */
  checkMarkup(markup: string, locate: () => SourceLocation | undefined): void {
    const { problem } = this.language.markup(markup);
    const location = problem && locate();
    if (!problem || !location) return;
    if (problem.code === 'markup-backslash') {
      const message = 'A backslash in this text escapes nothing, so the game drops the rest of it from a card.';
      this.report([pageDiagnostic(problem.code, location, message, { hint: 'Remove it, or write two.' })]);
    } else this.report([pageDiagnostic('markup-syntax', location, `A card shows this text. ${problem.message}`)]);
  }

  /** Returns markup. The arguments are markup too. */
  message(id: string, args?: MessageArguments): string {
    return this.projectMessage(id, args) ?? this.language.own.message(id, args);
  }

  /** Returns markup, or undefined unless the project has that message and it works with these arguments. */
  projectMessage(id: string, args?: MessageArguments): string | undefined {
    const markup = this.project.flawlessMessage(id, args);
    if (markup === undefined) this.report(controlMessageFaults(this, id, args));
    else this.checkMarkup(markup, () => this.blameMessage(id, args));
    return markup;
  }

  /** A message is not at fault for broken markup in an argument, which is reported where that argument was read. */
  private blameMessage(id: string, args: MessageArguments = {}): SourceLocation | undefined {
    const hasBrokenArgument = Object.values(args).some((value) => this.language.markup(String(value)).problem);
    return hasBrokenArgument || !isMessageUsed(this, id) ? undefined : messageLocation(this, id);
  }

  /** Whether one of our own messages prints this argument. */
  ownMessageUses(id: string, argument: string): boolean {
    return english.get(id)?.source.includes(`$${argument} `) ?? false;
  }

  /** Joins the items as the language does: "a, b and c". */
  list(items: readonly string[]): string {
    if (items.length < 2) return items.join('');
    const args = { first: items.slice(0, -1).join(', '), last: items.at(-1) ?? '' };
    return this.message(items.length === 2 ? 'embed-list-of-two' : 'embed-list-of-many', args);
  }

  /** Reads from a prototype, and reports the faults in the values that were read. */
  read<Result>(prototype: Prototype, take: (view: View) => Result): Result {
    const view = prototypeView(this.snapshot, prototype);
    const result = take(view);
    this.report(view.diagnostics());
    return result;
  }

  /** Returns plain text: the message that a field names, or the field's own text if there is no such message. */
  messageIn(field: View): string | undefined {
    const id = textOf(field);
    if (!id) return undefined;
    const message = formatMessage(this, id);
    if (field.node) this.report(messageFaults(this, message, field.node.location));
    return message.text;
  }

  /** Like `messageIn`, for a field whose text the game reads as markup. */
  markupIn(field: View): string | undefined {
    const markup = this.messageIn(field);
    if (markup) this.checkMarkup(markup, () => this.locateField(field));
    return markup;
  }

  field(prototype: Prototype, key: string): string | undefined {
    return this.read(prototype, (view) => this.messageIn(view.get(key)));
  }

  /** Returns plain text, which is empty if the entity has none. */
  entityText(entity: PrototypeName, field: 'name' | 'description'): string {
    return entityTexts[field](entity, this) ?? '';
  }

  /** Like `entityText`, for a place where the game reads the text as markup. */
  entityMarkup(entity: Prototype, field: 'name' | 'description'): string {
    const markup = this.entityText(entity, field);
    this.checkMarkup(markup, () => this.locateEntityText(entity, field));
    return markup;
  }

  /** Returns plain text: the prototype's name, or its id if it has none. */
  name(prototype: PrototypeName): string {
    return (prototype.kind === kinds.entity ? entityTexts.name : names)(prototype, this) || prototype.id;
  }

  /** Reports a name that would make the game throw, where its card puts the name into markup without escaping it. */
  checkNameAsMarkup(prototype: Prototype): void {
    if (this.snapshot.project.kind === 'plain') return;
    this.checkMarkup(this.name(prototype), () =>
      prototype.kind === kinds.entity
        ? this.locateEntityText(prototype, 'name')
        : this.locateField(prototypeView(this.snapshot, prototype).get('name')),
    );
  }

  /** Returns markup: the name of the prototype with this id, or the id if there is none. */
  nameMarkup(kind: string, id: string): string {
    const prototype = this.snapshot.prototypes.get(kind, id);
    if (prototype) this.checkNameAsMarkup(prototype);
    return escapeMarkup(prototype ? this.name(prototype) : id);
  }

  compare(a: string, b: string): number {
    return this.language.collator().compare(a, b);
  }

  byName<Named extends PrototypeName>(prototypes: readonly Named[]): Named[] {
    return this.sorted(prototypes, (prototype) => this.name(prototype));
  }

  /** Sorts in the locale's alphabetical order. Equal items keep their order. */
  sorted<Item>(items: readonly Item[], text: (item: Item) => string): Item[] {
    const keyed = items.map((item) => ({ item, key: text(item) }));
    return keyed.sort((a, b) => this.compare(a.key, b.key)).map(({ item }) => item);
  }

  private locateField(field: View): SourceLocation | undefined {
    return messageLocation(this, textOf(field) ?? '') ?? field.node?.location;
  }

  private locateEntityText(entity: Prototype, field: EntityField): SourceLocation | undefined {
    const source = this.project.entityTextSource(entity, field);
    return source && ('written' in source ? source.written.location : messageLocation(this, source.messageId));
  }
}
