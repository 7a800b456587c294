/** Helpers for writing one card. They keep track of the prototypes that it shows, and report any that are missing. */
import { cssColor, white } from '../../../../shared/markup/color.ts';
import { didYouMean, nearestNames } from '../../../../shared/nearest-names.ts';
import {
  type Card,
  type Part,
  prototypeKey,
  type RichText,
  type Section,
} from '../../../../shared/render/embeds/card.ts';
import type { PrototypeName } from '../../../../shared/render/embeds/embed-view.ts';
import type { Picture } from '../../../../shared/render/embeds/picture.tsx';
import type { Steps } from '../../../base/resumable.ts';
import type { View } from '../../../game/components/view.ts';
import type { MessageArguments } from '../../../game/locale/localiser.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { colorAt, concreteIds } from '../../fields.ts';
import type { Drawing } from '../../sprites/compose.ts';
import { prototypeText, type Words } from '../words/words.ts';

export type Draft = Pick<Card, 'title' | 'color' | 'picture' | 'sections'>;

/** Describes how to write the cards for one kind of prototype. */
export interface CardKind {
  /** The YAML `type:` of the prototypes. */
  readonly kind: string;
  /** Sorts the cards of a group. */
  sort(subjects: readonly Prototype[], words: Words): readonly Prototype[];
  write(view: View, writer: CardWriter): Draft;
  /** Writes further sections. These take long, so they are written in steps. */
  details?(view: View, writer: CardWriter): Steps<Section[]>;
}

const colors = prototypeText('color', (prototype: Prototype, words) =>
  cssColor(words.read(prototype, (view) => colorAt(view, 'color')) ?? white),
);

export class CardWriter {
  readonly snapshot: Snapshot;
  private readonly shownPrototypes = new Map<string, PrototypeName>();

  constructor(
    readonly words: Words,
    readonly subject: Prototype,
  ) {
    this.snapshot = words.snapshot;
    this.show(subject);
  }

  message(id: string, args?: MessageArguments): RichText {
    return this.richText(this.words.message(id, args));
  }

  richText(markup: string): RichText {
    return this.words.language.markup(markup).runs;
  }

  textPart(markup: string): Part {
    return { kind: 'text', text: this.richText(markup) };
  }

  /** Finds a prototype that `from` refers to, and reports it if it is missing. */
  find(kind: string, id: string, from = this.subject): Prototype | undefined {
    const found = this.snapshot.prototypes.get(kind, id);
    if (found) return found;
    const ids = concreteIds(this.snapshot, kind);
    const message = `The ${from.kind} ${from.id} in ${from.own.file.path} names the ${kind} "${id}", which does not exist.`;
    this.words.problems.push({ code: 'embed-reference-missing', message, hint: didYouMean(nearestNames(id, ids)) });
    return undefined;
  }

  /** Returns the prototype's name as plain text, or its id if it is missing. */
  nameOf(kind: string, id: string, from = this.subject): string {
    const found = this.find(kind, id, from);
    return found ? this.words.name(found) : id;
  }

  picture({ picture, problems, diagnostics = [] }: Drawing): Picture | undefined {
    this.words.problems.push(...problems);
    this.words.report(diagnostics);
    return picture;
  }

  /** Records that the card also shows this prototype. */
  show({ kind, id }: PrototypeName): void {
    this.shownPrototypes.set(prototypeKey({ kind, id }), { kind, id });
  }

  shown(): PrototypeName[] {
    return [...this.shownPrototypes.values()];
  }
}

/** Returns a prototype's `color` field as a CSS colour. */
export function colorOf(prototype: PrototypeName | undefined, words: Words): string | undefined {
  return prototype && colors(prototype, words);
}
