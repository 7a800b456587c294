/** What the thing at a position is, and where it is defined: a tag's or a fact's value, an embed's target, a link's page. */
import { summaryOf } from '../../../shared/format/value-choices.ts';
import { attributeOf, stringOf } from '../../../shared/markup/parse-tag.ts';
import type { NamedOrigin } from '../../../shared/origin.ts';
import { controlLookup } from '../../../shared/page/lookup.ts';
import { pageControls, pageTags } from '../../../shared/page/page-uses.ts';
import type { Hover } from '../../../shared/protocol/language.ts';
import { embedViewOf } from '../../../shared/render/embeds/embed-views.ts';
import { covers, type SourceLocation } from '../../../shared/source-location.ts';
import { isUnknown } from '../../../shared/value.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { answerLookup } from '../../guide/pages/answers.ts';
import { entryTitle } from '../../guide/pages/entry-titles.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { citationAt } from './citations.ts';
import type { PageDocument } from './page-document.ts';

/** An expression over a whole kind reads thousands of lines. */
const mostShown = 8;
const mostDefinitions = 100;

export function hover(document: PageDocument, offset: number): Hover | undefined {
  const found = describe(document, offset);
  return found && { ...found, origins: found.origins.slice(0, mostShown) };
}

/** The line that sets a value is first, and the others that it was worked out from follow. */
export function definitions(document: PageDocument, offset: number): SourceLocation[] {
  const origins = describe(document, offset)?.origins ?? [];
  return origins.slice(0, mostDefinitions).map(({ at }) => at);
}

function describe(document: PageDocument, offset: number): Hover | undefined {
  if (isDescriptionFile(document.file)) return describeCitation(document, offset);
  // A link may stand inside a fact's text.
  return describeLink(document, offset) ?? describeCitation(document, offset) ?? describeEmbed(document, offset);
}

function describeCitation(document: PageDocument, offset: number): Hover | undefined {
  const citation = citationAt(document, offset);
  if (!citation) return undefined;
  const { snapshot, locale } = document;
  const { kind, start, end, subject, verdict, value, valueText, path, entry } = citation;
  const entity = path && snapshot.prototypes.get('entity', path.prototype);
  const isKnown = value !== undefined && !isUnknown(value);
  const isWhole = isKnown && kind === 'fact' && value.kind !== undefined;
  return {
    start,
    end,
    subject,
    name: entity && snapshot.locales.localiser(locale).entityName(entity),
    value: isWhole ? summaryOf(value, { locale }) : isKnown ? valueText : undefined,
    type: isKnown ? value.type : undefined,
    verdict: kind === 'tag' && verdict === 'holds' ? undefined : verdict,
    reason: verdict === 'stale' ? undefined : citation.problem()?.message,
    entry,
    origins: distinctLines(citation.origins()),
  };
}

function describeLink({ snapshot, file, locale }: PageDocument, offset: number): Hover | undefined {
  const tag = pageTags(pageOf(snapshot, file)).find(({ tag }) => covers(tag, offset))?.tag;
  const id = tag?.name === 'textlink' ? stringOf(attributeOf(tag, 'link')?.value) : undefined;
  const entry = id === undefined ? undefined : guideOf(snapshot).entries.get(id);
  if (!tag || !entry) return undefined;
  const at = entry.file?.locate(0) ?? entry.prototype?.own.location;
  const origins: NamedOrigin[] = at ? [{ name: '', kind: 'yaml', at, source: at.file, through: [] }] : [];
  return { start: tag.start, end: tag.end, subject: entry.id, name: entryTitle(snapshot, entry, locale), origins };
}

/** An argument that is the id of one of the prototypes that its embed shows. */
function describeEmbed({ snapshot, file, locale }: PageDocument, offset: number): Hover | undefined {
  const control = pageControls(pageOf(snapshot, file)).find((each) =>
    each.arguments.some((one) => covers(one, offset)),
  );
  const argument = control?.arguments.find((one) => covers(one, offset));
  if (!control || !argument) return undefined;
  const answer = answerLookup(snapshot, controlLookup(control), locale);
  const shown =
    answer.kind === 'embed'
      ? embedViewOf(control.name)
          .prototypes(answer.data)
          .find(({ id }) => id === argument.value)
      : undefined;
  const prototype = shown && snapshot.prototypes.get(shown.kind, shown.id);
  if (!prototype) return undefined;
  const { id, kind } = prototype;
  const name = kind === 'entity' ? snapshot.locales.localiser(locale).entityName(prototype) : undefined;
  return { ...argument.valueSpan, subject: id, name, type: kind, origins: [declarationOf(prototype)] };
}

function declarationOf({ own, id }: Prototype): NamedOrigin {
  return { name: '', kind: 'yaml', at: (own.get('id') ?? own).location, source: `id: ${id}`, through: [] };
}

function distinctLines(origins: readonly NamedOrigin[]): NamedOrigin[] {
  const byLine = new Map<string, NamedOrigin>();
  for (const origin of origins) {
    const key = `${origin.at.file}:${origin.at.line}`;
    if (!byLine.has(key)) byLine.set(key, origin);
  }
  return [...byLine.values()];
}
