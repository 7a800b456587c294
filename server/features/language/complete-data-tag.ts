/** Completes a protodata tag part by part. Each choice writes the whole tag anew, and goes on to what it still lacks. */
import { type ChoiceOptions, formatChoices, summaryOf, tryFormat } from '../../../shared/format/value-choices.ts';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import { parseDottedPath } from '../../../shared/tags/dotted-path.ts';
import { writeDataTag } from '../../../shared/tags/write-data-tag.ts';
import { ownEntry, type Value } from '../../../shared/value.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { completeEntity, type Insertion, matching, writes } from './completions.ts';
import type { MarkupAtCursor } from './markup-at-cursor.ts';
import type { PageDocument } from './page-document.ts';

/** The prototype, component, member and format, as written. */
type Parts = readonly string[];

interface PartsAtCursor {
  readonly parts: Parts;
  /** Which of them the cursor is in. */
  readonly at: number;
  readonly typed: string;
}

export const dataTagAttributes = ['', 'comp', 'member', 'format'];
const [prototypePart, componentPart, memberPart, formatPart] = [0, 1, 2, 3];

export async function completeDataTag(document: PageDocument, markup: MarkupAtCursor): Promise<Completions> {
  const written = readParts(document.snapshot, markup);
  const skipped = markup.part.unescaped.length - written.typed.length;
  return { start: markup.part.start + skipped, items: await completePart(document, markup, written) };
}

async function completePart(
  document: PageDocument,
  markup: MarkupAtCursor,
  { parts, at, typed }: PartsAtCursor,
): Promise<Completion[]> {
  const { snapshot, locale } = document;
  const options = { locale, forGame: snapshot.project.kind === 'game' };
  const [prototype = '', component = '', member = ''] = parts;
  const choose = (name: string, takesNoFormat = false): Insertion =>
    writesParts(markup, parts.with(at, name), at, takesNoFormat, options);
  if (at === prototypePart) return completeEntity(document, typed, choose);
  const entity = snapshot.prototypes.get('entity', prototype);
  if (!entity || entity.abstract) return [];
  const taggedIn = (name: string): string[] =>
    Object.keys(ownEntry(snapshot.dictionary.entries.get(prototype)?.data, name) ?? {});
  if (at === componentPart) {
    const items = componentNames(entity)
      .toSorted()
      .map((label): Completion => {
        const detail = taggedIn(label).join(', ');
        return { label, kind: 'member', detail, tagged: detail !== '', ...choose(label) };
      });
    return taggedFirst(matching(typed, items));
  }
  const valueFor = (name: string): Value | undefined => snapshot.read({ prototype, component, member: name })?.value;
  const members = snapshot.components.component(component)?.members;
  if (at === memberPart) {
    const items = [...(members?.values() ?? [])].flatMap(({ name, type }): Completion[] => {
      const value = valueFor(name);
      if (!value) return [];
      const insertion = choose(name, formatChoices(value, options).length === 1);
      const detail = `${summaryOf(value, options)} · ${type}`;
      return [{ label: name, kind: 'member', detail, tagged: taggedIn(component).includes(name), ...insertion }];
    });
    return taggedFirst(matching(typed, items));
  }
  const value = at === formatPart && members?.has(member) ? valueFor(member) : undefined;
  return value ? completeFormat(markup, parts, value, typed, options) : [];
}

function readParts(snapshot: Snapshot, { attributes, part }: MarkupAtCursor): PartsAtCursor {
  const written = dataTagAttributes.map((name) => attributes.get(name) ?? '');
  const at = dataTagAttributes.indexOf(part.attribute);
  const typed = part.unescaped;
  if (attributes.has('comp') || attributes.has('member')) return { parts: written, at, typed };
  const [path = '', ...afterColon] = (written[prototypePart] ?? '').split(':');
  const format = afterColon.length > 0 ? afterColon.join(':') : (written[formatPart] ?? '');
  const prototype = prototypeIn(snapshot, path, at === prototypePart ? typed : '');
  const [component = '', member = ''] = path.slice(prototype.length + 1).split('.');
  const parts = [prototype, component, member, format];
  if (at !== prototypePart) return { parts, at, typed };
  const starts = [0, prototype.length + 1, prototype.length + component.length + 2, path.length + 1];
  const index = starts.findLastIndex((start) => start <= typed.length);
  return { parts, at: index, typed: typed.slice(starts[index]) };
}

/** An id may hold dots, so the longest that exists is taken. */
function prototypeIn({ prototypes }: Snapshot, path: string, typed: string): string {
  const names = path.split('.');
  const prefixes = names.map((_, dropped) => names.slice(0, names.length - dropped).join('.'));
  const known = prefixes.find((prefix) => prototypes.get('entity', prefix)?.abstract === false);
  const guessed = parseDottedPath(path)?.path.prototype ?? '';
  return known ?? (guessed.length >= typed.length && guessed !== '' ? guessed : path);
}

function taggedFirst(items: Completion[]): Completion[] {
  return items.sort((a, b) => Number(b.tagged) - Number(a.tagged));
}

function completeFormat(
  markup: MarkupAtCursor,
  parts: Parts,
  value: Value,
  typed: string,
  options: ChoiceOptions,
): Completion[] {
  const [prototype = '', component = '', member = ''] = parts;
  const suggested = formatChoices(value, options).filter(
    ({ format }) => format !== typed && format.toLowerCase().startsWith(typed.toLowerCase()),
  );
  // What is typed is offered too, to show its result.
  return [tryFormat(value, typed, options), ...suggested].map(({ format, text, problem }) => {
    const tag = { path: { prototype, component, member }, format, selfClosing: markup.ending !== ']' };
    return {
      label: format,
      kind: 'value',
      detail: problem && problem.kind !== 'unknown' ? `${text} · ${problem.message}` : text,
      ...writes(markup, writeDataTag(tag, usesAttributes(markup, parts, options) ? 'attributes' : 'dotted')),
    };
  });
}

function usesAttributes({ attributes }: MarkupAtCursor, [prototype = '']: Parts, { forGame }: ChoiceOptions): boolean {
  return forGame || attributes.has('comp') || attributes.has('member') || prototype.includes(':');
}

function writesParts(
  markup: MarkupAtCursor,
  parts: Parts,
  chosen: number,
  takesNoFormat: boolean,
  options: ChoiceOptions,
): Insertion {
  const spelled = usesAttributes(markup, parts, options);
  const leads = spelled ? ['', '" comp="', '" member="', '" format="'] : ['', '.', '.', ':'];
  const lacking = parts.indexOf('', chosen + 1);
  const next = lacking === formatPart && (takesNoFormat || chosen !== memberPart) ? -1 : lacking;
  const lastWritten = parts.findLastIndex((part) => part !== '');
  const pieces = parts.slice(0, Math.max(next, lastWritten) + 1).map((part, index) => leads[index] + part);
  const all = ['[protodata="', ...pieces, `"${markup.ending === ']' ? ']' : '/]'}`];
  const cursor = next < 0 ? all.length : next + 2;
  return writes(markup, all.slice(0, cursor).join(''), all.slice(cursor).join(''), next >= 0);
}
