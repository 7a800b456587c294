/** What writing one card needs, and the record of what it showed and what it found missing. */

import { cssColor } from '../../../shared/markup/color.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { RichText } from '../../../shared/render/embeds/card.ts';
import type { PrototypeName } from '../../../shared/render/embeds/embed-view.ts';
import type { Picture } from '../../../shared/render/embeds/picture.tsx';
import type { MessageArguments } from '../../game/locale/localiser.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type YamlMap, YamlScalar } from '../../game/yaml/nodes.ts';
import type { Drawing } from '../sprites/compose.ts';
import { readColor } from '../sprites/layer.ts';
import type { EmbedProblem } from './embed.ts';
import { richText } from './rich-text.ts';
import { concrete } from './targets.ts';
import type { Words } from './words.ts';

export class CardWriter {
  readonly snapshot: Snapshot;
  readonly problems: EmbedProblem[] = [];
  private readonly sources: Set<Prototype>;

  constructor(
    readonly words: Words,
    private readonly subject: Prototype,
  ) {
    this.snapshot = words.snapshot;
    this.sources = new Set([subject]);
  }

  say(id: string, args?: MessageArguments): RichText {
    return richText(this.words.say(id, args));
  }

  /** A prototype that `from` refers to; reported if it is missing. */
  find(kind: string, id: string, from = this.subject): Prototype | undefined {
    const found = this.snapshot.prototypes.get(kind, id);
    if (found) return found;
    const ids = concrete(this.snapshot, kind).map((other) => other.id);
    const message = `The ${from.kind} ${from.id} in ${from.own.file.path} names the ${kind} "${id}", which does not exist.`;
    this.problems.push({ code: 'embed-reference-missing', message, hint: didYouMean(nearestNames(id, ids)) });
    return undefined;
  }

  /** Plain text; the id, where the prototype is missing. */
  nameOf(kind: string, id: string, from = this.subject): string {
    const found = this.find(kind, id, from);
    return found ? this.words.name(found) : id;
  }

  picture({ picture, problems }: Drawing): Picture | undefined {
    this.problems.push(...problems);
    return picture;
  }

  /** A prototype's `color` field, for CSS. */
  colorOf(prototype: Prototype | undefined): string | undefined {
    const color = prototype && readColor(this.snapshot.fields(prototype).text('color') ?? 'white');
    return color && cssColor(color);
  }

  /** Notes that the card is also about this prototype. */
  show(prototype: Prototype): void {
    this.sources.add(prototype);
  }

  shown(): PrototypeName[] {
    return [...this.sources].map(({ kind, id }) => ({ kind, id }));
  }
}

/** The ids that a field lists. */
export function idsAt(data: YamlMap, key: string): string[] {
  return data.items(key).flatMap((item) => (item instanceof YamlScalar ? [item.text] : []));
}
