/** Shows a fork's own control where its C# says what it shows: a Fluent message, a text or a texture. */
import { posix } from 'node:path';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { escapeOuter, paragraphSource } from '../../../shared/page/paragraph-source.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import { readerSource } from '../../../shared/page/reader-source.ts';
import type { Answer } from '../../../shared/protocol/guide.ts';
import { lacksArgument } from '../../../shared/render/controls/arguments.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import type { PictureData } from '../../../shared/render/picture-view.tsx';
import { ownEntry } from '../../../shared/value.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { controlModels } from '../dialect/client-code.ts';
import type { Content, ControlModel, Path, Template } from '../dialect/control-model.ts';
import type { Arguments } from '../embeds/embed.ts';
import { embedFor } from '../embeds/embeds.ts';
import { drawTexture } from '../sprites/pictures.ts';
import { texturePath } from '../sprites/textures.ts';
import { unknownTagsIn } from './answers.ts';
import { dialectOf } from './dialect.ts';

export interface ForkContent {
  readonly texts: readonly ForkText[];
  readonly pictures: readonly PictureData[];
  readonly missing: readonly MissingTarget[];
  /** An argument that it needs, given the others that it has. */
  readonly lacks: string | undefined;
}

export interface ForkText {
  /** In the page grammar, whatever grammar the control reads it in. */
  readonly source: string;
  /** The Fluent message that it is, if it is one. */
  readonly messageId: string | undefined;
  readonly argument: string | undefined;
}

interface MissingTarget {
  readonly message: string;
  readonly argument: string | undefined;
  hint?(): string | undefined;
}

const largestScale = 16;

/** Undefined for a control that is built in, an embed or an extension, or that the dialect does not have. */
export function forkContent(
  snapshot: Snapshot,
  name: string,
  args: Arguments,
  locale: string,
): ForkContent | undefined {
  const model = forkModel(snapshot, name);
  if (!model) return undefined;
  const found = {
    texts: [] as ForkText[],
    pictures: [] as PictureData[],
    missing: missingPrototypes(snapshot, model, args),
    lacks: model.incomplete.find((path) => isTaken(path, args))?.absent.at(-1),
  };
  for (const content of model.content ?? []) {
    const templates = content.kind === 'text' ? [content.text.template] : [content.path, content.state ?? []];
    const needed = templates.flatMap(argumentsOf);
    if (!content.when.some((path) => isTaken(path, args)) || !needed.every((each) => args.has(each))) continue;
    const [argument] = needed;
    if (content.kind === 'texture') {
      const { picture, missing } = texture(snapshot, content, args);
      if (picture) found.pictures.push(picture);
      if (missing) found.missing.push({ message: missing, argument });
      continue;
    }
    const written = fill(content.text.template, args);
    const messageId = content.text.localised ? written : undefined;
    const text = messageId === undefined ? written : snapshot.locales.localiser(locale).tryMessage(messageId);
    if (text === undefined)
      found.missing.push({ message: `There is no message ${excerpt(written)} for ${name} to show.`, argument });
    const source = content.format === 'page' ? (text ?? written) : paragraphSource(text ?? written, content.format);
    found.texts.push({ source, messageId, argument });
  }
  return found;
}

/** The argument with which a control's own markup asks for one of its pictures, by number. No C# reads this name. */
const pictureArgument = '';

export function forkAnswer(
  snapshot: Snapshot,
  name: string,
  args: Arguments,
  { texts, pictures, missing, lacks }: ForkContent,
): Answer {
  if (lacks !== undefined) return { kind: 'error', message: lacksArgument(name, lacks) };
  const isBarePicture = texts.length === 0 && pictures.length === 1;
  const picture = pictures[isBarePicture ? 0 : Number(args.get(pictureArgument))];
  if (picture) return { kind: 'embed', view: 'picture', data: picture };
  if (texts.length + pictures.length === 0)
    return missing[0] ? { kind: 'error', message: missing[0].message } : { kind: 'missing' };
  const given = [...args]
    .map(([argument, value]) => `${argument}="${escapeOuter(value).replaceAll('"', '\\"')}"`)
    .join(' ');
  const drawn = pictures.map((_, index) => `<${name} ${pictureArgument}="${index}" ${given}/>`).join('');
  const source = texts.map((text) => text.source).join('\n\n');
  const page = parsePage(source, dialectOf(snapshot));
  // It ends in a line break, since a heading would take in the rest of its line.
  return {
    kind: 'markup',
    before: `${drawn}${readerSource(page, source, unknownTagsIn(snapshot, page))}\n`,
    after: '',
  };
}

/** The ids that an argument may name. */
export function forkArgumentValues(snapshot: Snapshot, control: string, argument: string): string[] {
  const className = forkModel(snapshot, control)?.targets.get(argument);
  return (className === undefined ? [] : prototypesOf(snapshot, className)).map(({ id }) => id);
}

function forkModel(snapshot: Snapshot, name: string): ControlModel | undefined {
  const isOurs =
    controls.has(name) || Object.hasOwn(snapshot.extensions.controls ?? {}, name) || embedFor(snapshot, name);
  const signature = isOurs ? undefined : ownEntry(dialectOf(snapshot).controls, name);
  // One that only `protodata.yml` names has arguments and no more.
  return (
    signature &&
    (controlModels(snapshot.csharp).get(name) ?? { signature, content: undefined, incomplete: [], targets: new Map() })
  );
}

function missingPrototypes(snapshot: Snapshot, { targets }: ControlModel, args: Arguments): MissingTarget[] {
  return [...targets].flatMap(([argument, className]) => {
    const id = args.get(argument);
    const known = prototypesOf(snapshot, className);
    const [first] = known;
    if (id === undefined || !first || known.some((prototype) => prototype.id === id)) return [];
    const hint = (): string | undefined =>
      didYouMean(
        nearestNames(
          id,
          known.map((prototype) => prototype.id),
        ),
      );
    return { message: `There is no ${first.kind} ${excerpt(id)}.`, argument, hint };
  });
}

/** Empty unless the kind is named after its class, as it is by default. */
function prototypesOf({ prototypes }: Snapshot, className: string): Prototype[] {
  const kind = className.replace(/Prototype$/, '').replace(/^./, (first) => first.toLowerCase());
  return prototypes.ofKind(kind).filter(({ abstract }) => !abstract);
}

function texture(
  snapshot: Snapshot,
  content: Extract<Content, { kind: 'texture' }>,
  args: Arguments,
): { picture?: PictureData; missing?: string } {
  const written = fill(content.path, args);
  // Joining to a path that starts at the root gives that path.
  const path = written.slice(written.lastIndexOf('//') + 1);
  const state = content.state && fill(content.state, args);
  const missing = `There is no texture ${excerpt(path)}${state === undefined ? '' : ` with the state ${excerpt(state)}`}.`;
  if (texturePath(snapshot, path) === undefined) {
    // Readers get files from the textures folder alone, so one elsewhere is only checked.
    return snapshot.files.get(posix.join(snapshot.project.folders.resources, posix.join('/', path))) ? {} : { missing };
  }
  const { picture } = drawTexture(snapshot, { location: { file: '', line: 1, column: 1 } }, path, state);
  if (!picture) return { missing };
  const scale = Math.min(Math.abs(Number(args.get('Scale'))) || (state === undefined ? 1 : 2), largestScale);
  return { picture: { picture, scale, label: state ?? posix.parse(path).name } };
}

function isTaken({ present, absent }: Path, args: Arguments): boolean {
  return present.every((name) => args.has(name)) && !absent.some((name) => args.has(name));
}

function argumentsOf(template: Template): string[] {
  return template.flatMap((part) => (typeof part === 'string' ? [] : part.argument));
}

function fill(template: Template, args: Arguments): string {
  return template.map((part) => (typeof part === 'string' ? part : args.get(part.argument))).join('');
}
