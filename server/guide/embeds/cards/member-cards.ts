/** Writes cards for a kind of prototype that only a fork has, from the messages and members that its control uses. */
import { formatValue } from '../../../../shared/format/index.ts';
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { type Item, type Part, plainText, prototypeKey, type Section } from '../../../../shared/render/embeds/card.ts';
import { isUnknown } from '../../../../shared/value.ts';
import { prototypeView, type View } from '../../../game/components/view.ts';
import { capitalise } from '../../../game/locale/game-functions.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { textOf } from '../../fields.ts';
import { kinds } from '../../game-names.ts';
import { drawEntity, drawIcon } from '../../sprites/pictures.ts';
import { kindOf } from '../listings/read-listing.ts';
import type { Shown } from '../listings/shown-members.ts';
import type { SnippetRunner } from '../listings/snippet.ts';
import { cardContext } from '../words/card-context.ts';
import { type FormattedMessage, messageFaults } from '../words/message-faults.ts';
import { unknownMark } from '../words/number-text.ts';
import { type CardKind, type CardWriter, colorOf } from './card-writer.ts';

/** Members of these types affect how a card looks, and are not shown as text. */
const visualTypes = /^(?:bool|Color|Vector2i?|ResPath|SpriteSpecifier|Rsi|Texture|Sound\w+)\b/;

export function memberCards(kind: string, shown: Shown, runner: SnippetRunner): CardKind {
  return {
    kind,
    sort: (subjects, words) => words.byName(subjects),
    write(_view, writer) {
      const { snapshot, words, subject } = writer;
      const faultyMessages: FormattedMessage[] = [];
      // A computed member may format a message, so the view is read in the card's language.
      const readContext = cardContext(words, faultyMessages);
      const view = prototypeView({ components: snapshot.components, readContext }, subject);
      const members = new Map(shown.members.filter((name) => name !== 'ID').map((name) => [name, view.member(name)]));
      const takeMember = (test: (name: string, member: View) => boolean): View | undefined => {
        const [name, member] = [...members].find((entry) => test(...entry)) ?? [];
        if (name) members.delete(name);
        return member;
      };
      const messages = shown.messages.map((call) => runner.run(call, subject, new Map(), readContext));
      const lines = [...new Set(messages.map((value) => (isUnknown(value) ? unknownMark : String(value.value))))];
      const name = takeMember((each) => /^(?:Localized)?(?:Name|Title)$/.test(each));
      const icon = takeMember((each) => each === 'Icon');
      const entityMember = takeMember((_, member) => referenced(member, writer)?.kind === kinds.entity);
      const entity = subject.kind === kinds.entity ? subject : entityMember && referenced(entityMember, writer);
      if (entity) writer.show(entity);
      const title =
        (name && scalarText(name, writer)) ||
        (entity && words.name(entity)) ||
        plainText(writer.richText(lines.shift() ?? ''));
      const description = entity && words.entityText(entity, 'description');
      const text = [...lines, ...(description ? [description] : [])].map((line) => writer.textPart(line));
      const drawing = entity && !icon ? drawEntity(snapshot, entity) : drawIcon(snapshot, icon?.node);
      const sections = [
        ...(text.length > 0 ? [{ parts: text }] : []),
        ...[...members].flatMap(([each, member]) => memberSection(each, member, shown.scaled.has(each), writer)),
      ];
      const faults = faultyMessages.flatMap((each) => messageFaults(words, each, subject.own.location));
      words.report([...view.diagnostics(), ...faults]);
      return { title: capitalise(title) || subject.id, picture: writer.picture(drawing), sections };
    },
  };
}

/** Writes a section for one member. The heading is the member's C# name, since the game's label for it is unknown. */
function memberSection(name: string, member: View, isScaled: boolean, writer: CardWriter): Section[] {
  const mayBeScaled = (view: View): boolean => isScaled && view.number() !== undefined;
  const line = (view: View, ending = ''): Item =>
    mayBeScaled(view) ? { text: writer.richText(unknownMark + ending) } : item(view, ending, writer);
  if (visualTypes.test(member.typeName ?? '') || member.shape === 'object') return [];
  const heading = name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  if (member.shape === 'scalar' || member.shape === 'none') {
    const text = scalarText(member, writer);
    if (/^(?:Localized)?(?:Desc|Description|Text)$/.test(name)) return text ? [{ parts: [writer.textPart(text)] }] : [];
    return text ? [{ heading, beside: true, parts: [{ kind: 'items', items: [line(member)] }] }] : [];
  }
  const isScalar = ({ shape }: View): boolean => shape === 'scalar' || shape === 'none';
  const amounts = member.entries().filter(({ value }) => isScalar(value));
  const items = [
    ...member.items().flatMap((each) => (isScalar(each) ? line(each) : [])),
    ...amounts.map(({ key, value }) => line(key, ` × ${mayBeScaled(value) ? unknownMark : scalarText(value, writer)}`)),
  ];
  const part: Part = { kind: 'items', items };
  return items.length > 0 ? [{ heading, beside: true, parts: [part] }] : [];
}

function item(view: View, ending: string, writer: CardWriter): Item {
  const target = referenced(view, writer);
  const name = target ? `[bold]${escapeMarkup(writer.words.name(target))}[/bold]` : scalarText(view, writer);
  return {
    text: writer.richText(name + ending),
    picture: target?.kind === kinds.entity ? writer.picture(drawEntity(writer.snapshot, target)) : undefined,
    swatch: target?.kind === kinds.reagent ? colorOf(target, writer.words) : undefined,
    names: target && prototypeKey(target),
  };
}

/** Returns the prototype that a `ProtoId<T>` or an `EntProtoId` refers to. */
function referenced(view: View, writer: CardWriter): Prototype | undefined {
  const [, isEntity, className] = /^(?:(EntProtoId)|ProtoId<(\w+)>)/.exec(view.typeName ?? '') ?? [];
  const kind = isEntity ? kinds.entity : className && kindOf(writer.snapshot.csharp, className);
  const id = kind && textOf(view);
  return kind && id ? writer.find(kind, id) : undefined;
}

/** Returns an empty text for null. A value that is the id of a message gives that message's text. */
function scalarText(view: View, { words }: CardWriter): string {
  const value = view.value();
  if (isUnknown(value)) return unknownMark;
  if (value.value === null) return '';
  if (value.type.startsWith('LocId')) return words.messageIn(view) ?? '';
  const { text } = formatValue(value, undefined, { locale: words.project.locale });
  return (value.type.startsWith('string') && words.project.tryMessage(text)) || text;
}
