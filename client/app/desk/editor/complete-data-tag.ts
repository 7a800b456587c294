/** Completes a protodata tag part by part. Each choice writes the whole tag anew, and goes on to what it still lacks. */
import type { Completion } from '@codemirror/autocomplete';
import type { ComponentDetails } from '../../../../shared/protocol/desk.ts';
import { parseDottedPath } from '../../../../shared/tags/dotted-path.ts';
import { writeDataTag } from '../../../../shared/tags/write-data-tag.ts';
import type { Value } from '../../../../shared/value.ts';
import { t } from '../../strings.ts';
import { isGame } from '../project.ts';
import { isShowable } from '../values/member-rows.tsx';
import { entitiesById } from '../values/prototype-search.ts';
import { formatChoices, summaryOf, tryFormat } from '../values/value-text.ts';
import { entityOffers, matching, writes } from './offers.ts';
import type { OpenMarkup } from './open-markup.ts';
import { askPrototype, askPrototypes } from './project-names.ts';

/** The prototype, component, member and format, as written. */
type Parts = readonly string[];

interface PartsAtCursor {
  readonly parts: Parts;
  /** Which of them the cursor is in. */
  readonly at: number;
  readonly typed: string;
}

const attributeNames = ['', 'comp', 'member', 'format'];
const [prototypePart, componentPart, memberPart, formatPart] = [0, 1, 2, 3];

export async function completeDataTag(markup: OpenMarkup): Promise<Completion[]> {
  const { parts, at, typed } = await readParts(markup);
  const choose = (name: string, complete = false): Completion['apply'] =>
    writesParts(markup, parts.with(at, name), at, complete);
  if (at === prototypePart) return entityOffers(typed, ({ id }) => choose(id));
  const components = (await askPrototype(parts[prototypePart] ?? ''))?.components ?? [];
  if (at === componentPart) {
    const offers = components.map((component) => componentOffer(component, choose(component.name)));
    return taggedFirst(matching(typed, offers));
  }
  const component = components.find(({ name }) => name === parts[componentPart]);
  if (at === memberPart && component) {
    const offers = component.members.map((member) => ({
      label: member.name,
      detail: `${summaryOf(member.value)} · ${member.type}`,
      section: sectionFor(isShowable(component, member)),
      apply: choose(member.name, formatChoices(member.value).length === 1),
    }));
    return taggedFirst(matching(typed, offers));
  }
  const member = component?.members.find(({ name }) => name === parts[memberPart]);
  return at === formatPart && member ? formatOffers(markup, parts, member.value, typed) : [];
}

async function readParts({ attributes, place }: OpenMarkup): Promise<PartsAtCursor> {
  const written = attributeNames.map((name) => attributes.get(name) ?? '');
  const at = attributeNames.indexOf(place.attribute);
  if (attributes.has('comp') || attributes.has('member')) return { parts: written, at, typed: place.typed };
  const [, path = '', format = written[formatPart] ?? ''] =
    /^([^:]*)(?::(.*))?$/.exec(written[prototypePart] ?? '') ?? [];
  const prototype = await prototypeIn(path, at === prototypePart ? place.typed : '');
  const [component = '', member = ''] = path.slice(prototype.length + 1).split('.');
  const parts = [prototype, component, member, format];
  if (at !== prototypePart) return { parts, at, typed: place.typed };
  const starts = [0, prototype.length + 1, prototype.length + component.length + 2, path.length + 1];
  const part = starts.findLastIndex((start) => start <= place.typed.length);
  return { parts, at: part, typed: place.typed.slice(starts[part]) };
}

/** An id may hold dots, so the longest that exists is taken. */
async function prototypeIn(path: string, typed: string): Promise<string> {
  const list = await askPrototypes();
  const names = path.split('.');
  const prefixes = names.map((_, dropped) => names.slice(0, names.length - dropped).join('.'));
  const known = list && prefixes.find((prefix) => entitiesById(list).has(prefix));
  const guessed = parseDottedPath(path)?.path.prototype ?? '';
  return known ?? (guessed.length >= typed.length && guessed !== '' ? guessed : path);
}

function componentOffer(component: ComponentDetails, apply: Completion['apply']): Completion {
  const tagged = component.members.filter((member) => isShowable(component, member)).map(({ name }) => name);
  return { label: component.name, detail: tagged.join(', '), section: sectionFor(tagged.length > 0), apply };
}

function sectionFor(tagged: boolean): Completion['section'] {
  return tagged ? { name: t('desk-tagged'), rank: 0 } : { name: t('desk-untagged'), rank: 1 };
}

function taggedFirst(offers: Completion[]): Completion[] {
  const rank = ({ section }: Completion): number => (typeof section === 'object' ? Number(section.rank) : 0);
  return offers.sort((a, b) => rank(a) - rank(b));
}

function formatOffers(markup: OpenMarkup, parts: Parts, value: Value, typed: string): Completion[] {
  const [prototype = '', component = '', member = ''] = parts;
  const suggested = formatChoices(value).filter(({ format }) => format.toLowerCase().startsWith(typed.toLowerCase()));
  // What is typed is offered too, to show its result. The page's own escapes come off first.
  const own = tryFormat(value, typed.replace(/\\([\\<"])/g, '$1'));
  const choices = [own, ...suggested.filter(({ format }) => format !== own.format)];
  return choices.map(({ format, text, problem }) => {
    const tag = { path: { prototype, component, member }, format, selfClosing: markup.ending !== ']' };
    return {
      label: format || t('desk-no-format'),
      detail: problem && problem.kind !== 'unknown' ? `${text} · ${problem.message}` : text,
      apply: writes(markup, writeDataTag(tag, usesAttributes(markup, parts) ? 'attributes' : 'dotted')),
    };
  });
}

function usesAttributes({ attributes }: OpenMarkup, [prototype = '']: Parts): boolean {
  return isGame.value || attributes.has('comp') || attributes.has('member') || prototype.includes(':');
}

/** @param complete Whether the member takes no format. */
function writesParts(markup: OpenMarkup, parts: Parts, chosen: number, complete: boolean): Completion['apply'] {
  const leads = usesAttributes(markup, parts) ? ['', '" comp="', '" member="', '" format="'] : ['', '.', '.', ':'];
  const lacking = parts.indexOf('', chosen + 1);
  const next = lacking === formatPart && (complete || chosen !== memberPart) ? -1 : lacking;
  const last = Math.max(
    next,
    parts.findLastIndex((part) => part !== ''),
  );
  const pieces = parts.slice(0, last + 1).map((part, index) => leads[index] + part);
  const all = ['[protodata="', ...pieces, `"${markup.ending === ']' ? ']' : '/]'}`];
  const cursor = next < 0 ? all.length : next + 2;
  return writes(markup, all.slice(0, cursor).join(''), all.slice(cursor).join(''), next >= 0);
}
