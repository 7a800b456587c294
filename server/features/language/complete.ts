/** Completes controls and tags: their names, their arguments, and the ids, links and expressions that those take. */
import { colorNames } from '../../../shared/markup/color-names.ts';
import { factTagName } from '../../../shared/page/facts.ts';
import { allBlocks, type Page } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { Completion, Completions } from '../../../shared/protocol/language.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import { tags } from '../../../shared/render/tags/tags.ts';
import { dataTagName } from '../../../shared/tags/data-tag.ts';
import { completeExpression } from '../../game/expressions/completions.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { embedFor } from '../../guide/embeds/embeds.ts';
import { dialectOf } from '../../guide/pages/dialect.ts';
import { entryTitle } from '../../guide/pages/entry-titles.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { keyBinds, keysText } from '../../guide/pages/key-binds.ts';
import { controlArguments, controlNames, tagNames } from '../../guide/pages/page-vocabulary.ts';
import { ruleOutTagName } from '../audit/text/prose.ts';
import { takesEntity } from '../desk/vocabulary.ts';
import { completeDataTag, dataTagAttributes } from './complete-data-tag.ts';
import { completeFactExpression } from './complete-expression.ts';
import { completeEntity, entitySearch, type Insertion, matching, writes } from './completions.ts';
import { type MarkupAtCursor, markupAtCursor } from './markup-at-cursor.ts';
import type { PageDocument } from './page-document.ts';

/** The first completion in a large project takes a moment, so a host may have its work done ahead of need. */
export async function prepareCompletion(snapshot: Snapshot, locale: string): Promise<void> {
  await entitySearch({ snapshot, locale });
  controlNames(snapshot);
  completeExpression(snapshot, '');
}

export async function complete(document: PageDocument, offset: number): Promise<Completions> {
  const dialect = dialectOf(document.snapshot);
  const parse = (text: string): Page => parsePage(text, dialect);
  const { text } = document.file;
  if (offset > text.length) return { start: text.length, items: [] };
  const markup = markupAtCursor(text, offset, parse);
  if (!markup) return { start: offset, items: [] };
  const { name, part, kind } = markup;
  const { start } = part;
  if (markup.closing) {
    const names = kind === 'tag' ? openTags : openControls;
    return { start, items: completeClosing(markup, names(parse, text.slice(0, markup.start))) };
  }
  if (kind === 'control') return { start, items: await completeControl(document, markup) };
  if (name === factTagName && part.kind === 'value' && part.attribute === '')
    return completeFactExpression(document, markup);
  if (name === dataTagName && part.kind === 'value') return completeDataTag(document, markup);
  return { start, items: completeTag(document, markup) };
}

async function completeControl(document: PageDocument, markup: MarkupAtCursor): Promise<Completion[]> {
  const { part } = markup;
  const { snapshot } = document;
  if (part.kind === 'name') {
    const names = [...controlNames(snapshot)].sort();
    return matching(
      part.typed,
      names.map((name) => item(name, 'markup', writesControl(snapshot, markup, name))),
    );
  }
  const specs = controlArguments(snapshot, markup.name);
  if (part.kind === 'attribute')
    return completeAttribute(
      markup,
      specs.map(({ name }) => name),
    );
  const spec = specs.find(({ name }) => name === part.attribute);
  if (spec && takesEntity(spec.name)) return completeEntity(document, part.typed, (id) => writesValue(markup, id));
  return matching(part.typed, spec?.values().map((value) => item(value, 'value', writesValue(markup, value))) ?? []);
}

function completeTag(document: PageDocument, markup: MarkupAtCursor): Completion[] {
  const { part, name } = markup;
  if (part.kind === 'name') {
    const known = tagNames(document.snapshot);
    const names = new Set([...[dataTagName, factTagName].filter((tag) => known.has(tag)), ...known]);
    return matching(
      part.typed,
      Array.from(names, (tag) => item(tag, 'markup', writesTag(markup, tag))),
    );
  }
  if (part.kind === 'attribute') return completeAttribute(markup, attributesOf(name));
  if (name === 'color' && part.kind === 'bare-value' && markup.attributes.size <= 1) {
    const span = { start: part.start, end: markup.end };
    const colors = [...colorNames.keys()].map((color) =>
      item(color, 'value', writes(span, color + (markup.ending || ']'))),
    );
    return matching(part.typed, colors);
  }
  const isBareLink = name === 'textlink' && !markup.attributes.get('');
  const values = namedValues(document, name, part.attribute).map(([label, detail]) => ({
    ...item(label, 'value', isBareLink ? writesLink(markup, label, detail) : writesValue(markup, label)),
    detail,
  }));
  return matching(part.typed, values, true);
}

function holdsText(tag: string): boolean {
  return tags.get(tag)?.stack !== undefined || tag === factTagName || tag === ruleOutTagName;
}

function attributesOf(tag: string): readonly string[] {
  if (tag === dataTagName) return dataTagAttributes;
  if (tag === factTagName) return ['within', 'is'];
  return tags.get(tag)?.attributes.map(({ name }) => name) ?? [];
}

function namedValues({ snapshot, locale }: PageDocument, tag: string, attribute: string): [string, string][] {
  if (tag === 'textlink' && attribute === 'link')
    return Array.from(guideOf(snapshot).entries, ([id, entry]) => [id, entryTitle(snapshot, entry, locale)]);
  if (tag !== 'keybind' || attribute !== '') return [];
  return Array.from(keyBinds(snapshot), ([action, keys]) => [
    action,
    keysText(keys, snapshot.locales.localiser(locale)),
  ]);
}

function completeClosing({ kind, part, ending }: MarkupAtCursor, names: readonly string[]): Completion[] {
  const bracket = ending ? '' : kind === 'tag' ? ']' : '>';
  return matching(
    part.typed,
    [...new Set(names)].map((name) => item(name, 'markup', writes(part, name + bracket))),
  );
}

/** Innermost first. A control that is still open takes in a letter put after the text. */
function openControls(parse: (text: string) => Page, before: string): string[] {
  const found = allBlocks(parse(`${before}\nx`).blocks).filter((block) => block.kind === 'control');
  return found.flatMap(({ name, end }) => (end > before.length ? name : [])).reverse();
}

/** Innermost first. Tags last no longer than their paragraph. */
function openTags(parse: (text: string) => Page, before: string): string[] {
  const paragraph = allBlocks(parse(`${before}x`).blocks).findLast((block) => 'inlines' in block);
  const open: string[] = [];
  for (const tag of paragraph?.inlines ?? []) {
    if (tag.kind !== 'tag') continue;
    const kind = tags.get(tag.name);
    if (tag.form === 'open' && (!kind || holdsText(tag.name))) open.unshift(tag.name);
    if (tag.form === 'close' && open.includes(tag.name)) open.splice(open.indexOf(tag.name), 1);
  }
  return open;
}

function completeAttribute({ part, attributes }: MarkupAtCursor, names: readonly string[]): Completion[] {
  const unused = names.filter((name) => name !== '' && !attributes.has(name));
  const insertion = (name: string): Insertion =>
    part.hasValue ? writes(part, name) : writes(part, `${name}="`, '"', true);
  return matching(
    part.typed,
    unused.map((name) => item(name, 'attribute', insertion(name))),
  );
}

function item(label: string, kind: Completion['kind'], insertion: Insertion): Completion {
  return { label, kind, ...insertion };
}

function writesControl(snapshot: Snapshot, { part, ending }: MarkupAtCursor, name: string): Insertion {
  if (ending) return writes(part, name);
  const specs = controlArguments(snapshot, name);
  const first = specs.find((spec) => spec.required || takesEntity(spec.name));
  const holdsContent = controls.has(name) || (!first && !embedFor(snapshot, name));
  const close = holdsContent ? ['>', `</${name}>`] : ['/>', ''];
  return first
    ? writes(part, `${name} ${first.name}="`, `"${close.join('')}`, true)
    : writes(part, name + close[0], close[1]);
}

function writesTag({ part, ending }: MarkupAtCursor, name: string): Insertion {
  const kind = tags.get(name);
  if (ending || !kind) return writes(part, name);
  if (name === 'textlink') return writes(part, 'textlink="" link="', '"/]', true);
  if (name === factTagName) return writes(part, `${name}="`, `"][/${name}]`, true);
  const close = holdsText(name) ? `][/${name}]` : '/]';
  const own = name === dataTagName ? 'string' : kind.attributes.find((spec) => spec.name === '')?.kind;
  if (own === 'string') return writes(part, `${name}="`, `"${close}`, true);
  if (own || name === 'color') return writes(part, `${name}=`, close, true);
  return holdsText(name) ? writes(part, `${name}]`, `[/${name}]`) : writes(part, name + close);
}

/** Adds the quotes that are missing, and steps out of them. */
function writesValue({ part, end }: MarkupAtCursor, value: string): Insertion {
  if (part.kind === 'bare-value') return writes(part, `"${value}"`);
  return writes({ start: part.start, end: Math.min(part.end + 1, end) }, `${value}"`);
}

/** A link with no words of its own takes the title of its page. */
function writesLink(markup: MarkupAtCursor, id: string, title: string): Insertion {
  return writes(markup, `[textlink="${title.replace(/["\\<]/g, '')}" link="${id}"/]`);
}
