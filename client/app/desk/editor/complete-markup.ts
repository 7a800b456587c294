/** Completes controls and tags: their names, their arguments, and the entities, links and keys that those take. */
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { Text } from '@codemirror/state';
import { colorNames } from '../../../../shared/markup/color-names.ts';
import type { Vocabulary } from '../../../../shared/protocol/desk.ts';
import { controls } from '../../../../shared/render/controls/controls.ts';
import { tags } from '../../../../shared/render/tags/tags.ts';
import { dataTagName } from '../../../../shared/tags/data-tag.ts';
import { tree } from '../../store.ts';
import { completeDataTag } from './complete-data-tag.ts';
import { isOfferingFixes } from './live-checks.ts';
import { entityOffers, matching, writes } from './offers.ts';
import { type OpenMarkup, openMarkupAt } from './open-markup.ts';
import { askVocabulary } from './project-names.ts';

type Control = Vocabulary['controls'][number];

const builtInControls: readonly Control[] = [...controls].map(([name, kind]) => ({
  name,
  arguments: kind.arguments.map(({ name, required = false, type }) => ({
    name,
    required,
    values: [...(type.values ?? [])],
    entity: false,
  })),
}));

export async function completeMarkup({ state, pos }: CompletionContext): Promise<CompletionResult | null> {
  const markup = isOfferingFixes(state) ? undefined : openMarkupAt(state.doc, pos);
  if (!markup) return null;
  const options = await (markup.kind === 'control' ? controlOffers(markup, state.doc) : tagOffers(markup));
  return { from: markup.place.start, options, filter: false };
}

async function controlOffers(markup: OpenMarkup, doc: Text): Promise<Completion[]> {
  const { place } = markup;
  if (markup.closing) return closingOffers(markup, unclosedControls(doc.sliceString(0, markup.start)), '>');
  const all = [...((await askVocabulary())?.controls ?? []), ...builtInControls];
  const known = new Map(all.map((control) => [control.name, control]));
  if (place.kind === 'name') {
    const offers = [...known.values()].map((control) => ({
      label: control.name,
      apply: writesControl(markup, control),
    }));
    return matching(
      place.typed,
      offers.sort((a, b) => (a.label < b.label ? -1 : 1)),
    );
  }
  const specs = known.get(markup.name)?.arguments ?? [];
  if (place.kind === 'attribute') return attributeOffers(markup, specs);
  const spec = specs.find(({ name }) => name === place.attribute);
  if (spec?.entity) return entityOffers(place.typed, ({ id }) => writesValue(markup, id));
  return matching(place.typed, spec?.values.map((label) => ({ label, apply: writesValue(markup, label) })) ?? []);
}

async function tagOffers(markup: OpenMarkup): Promise<Completion[]> {
  const { place, name } = markup;
  if (markup.closing)
    return closingOffers(
      markup,
      [...tags].flatMap(([tag, { stack }]) => (stack ? tag : [])),
      ']',
    );
  if (place.kind === 'name') {
    const names = new Set([dataTagName, ...tags.keys(), ...((await askVocabulary())?.tags ?? [])]);
    return matching(
      place.typed,
      Array.from(names, (label) => ({ label, apply: writesTag(markup, label) })),
    );
  }
  if (name === dataTagName && place.kind === 'value') return completeDataTag(markup);
  if (place.kind === 'attribute') {
    const specs =
      name === dataTagName ? ['comp', 'member', 'format'].map((key) => ({ name: key })) : tags.get(name)?.attributes;
    return attributeOffers(markup, specs ?? []);
  }
  if (name === 'color' && place.kind === 'bare-value' && markup.attributes.size <= 1) {
    const span = { start: place.start, end: markup.end };
    const write = (color: string): Completion['apply'] => writes(span, color + (markup.ending || ']'));
    return matching(
      place.typed,
      Array.from(colorNames.keys(), (label) => ({ label, apply: write(label) })),
    );
  }
  const offers = (await namedValues(name, place.attribute)).map(([label, detail]) => ({
    label,
    detail,
    apply:
      name === 'textlink' && !markup.attributes.get('')
        ? writesLink(markup, label, detail)
        : writesValue(markup, label),
  }));
  return matching(place.typed, offers, true);
}

async function namedValues(tag: string, attribute: string): Promise<readonly (readonly [string, string])[]> {
  if (tag === 'textlink' && attribute === 'link') return tree.value?.entries.map(({ id, title }) => [id, title]) ?? [];
  return tag === 'keybind' && attribute === '' ? ((await askVocabulary())?.keyBinds ?? []) : [];
}

function closingOffers({ place, ending }: OpenMarkup, names: readonly string[], bracket: string): Completion[] {
  const offers = names.map((label) => ({ label, apply: writes(place, ending ? label : label + bracket) }));
  return place.kind === 'name' ? matching(place.typed, offers) : [];
}

/** Innermost first. */
function unclosedControls(text: string): string[] {
  const open: string[] = [];
  for (const [whole, slash, name = ''] of text.matchAll(/(?<!\\)<(\/?)(\p{L}[\p{L}\p{Nd}]*)[^<>]*>/gu)) {
    if (slash) open.pop();
    else if (!whole.endsWith('/>')) open.push(name);
  }
  return [...new Set(open.reverse())];
}

function attributeOffers({ place, attributes }: OpenMarkup, specs: readonly { readonly name: string }[]): Completion[] {
  const unused = specs.filter(({ name }) => name !== '' && !attributes.has(name));
  return matching(
    place.typed,
    unused.map(({ name }) => ({ label: name, apply: writes(place, `${name}="`, '"', true) })),
  );
}

function writesControl({ place, ending }: OpenMarkup, { name, arguments: specs }: Control): Completion['apply'] {
  if (ending) return writes(place, name);
  const first = specs.find(({ required, entity }) => required || entity);
  const close = controls.has(name) || specs.length === 0 ? ['>', `</${name}>`] : ['/>', ''];
  return first
    ? writes(place, `${name} ${first.name}="`, `"${close.join('')}`, true)
    : writes(place, name + close[0], close[1]);
}

function writesTag({ place, ending }: OpenMarkup, name: string): Completion['apply'] {
  const kind = tags.get(name);
  if (ending || !kind) return writes(place, name);
  if (name === 'textlink') return writes(place, 'textlink="" link="', '"/]', true);
  const close = kind.stack ? `][/${name}]` : '/]';
  const own = name === dataTagName ? 'string' : kind.attributes.find((spec) => spec.name === '')?.kind;
  if (own === 'string') return writes(place, `${name}="`, `"${close}`, true);
  if (own || name === 'color') return writes(place, `${name}=`, close, true);
  return kind.stack ? writes(place, `${name}]`, `[/${name}]`) : writes(place, name + close);
}

/** Adds the quotes that are missing, and steps out of them. */
function writesValue({ place, end }: OpenMarkup, value: string): Completion['apply'] {
  if (place.kind === 'bare-value') return writes(place, `"${value}"`);
  return writes({ start: place.start, end: Math.min(place.end + 1, end) }, `${value}"`);
}

/** A link with no words of its own takes the title of its page. */
function writesLink(markup: OpenMarkup, id: string, title: string): Completion['apply'] {
  return writes(markup, `[textlink="${title.replace(/["\\<]/g, '')}" link="${id}"/]`);
}
