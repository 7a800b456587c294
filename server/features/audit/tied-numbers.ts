/** The numbers that need no matching: those that a tag or a template prints, a fact holds or the facts file lists. */
import type { AuditedNumber, NumberSource } from '../../../shared/audit.ts';
import { writePath } from '../../../shared/expressions/write-path.ts';
import { formatValue } from '../../../shared/format/index.ts';
import { pageFacts } from '../../../shared/page/facts.ts';
import type { FactSource } from '../../../shared/page/write-fact.ts';
import { readDataTag } from '../../../shared/tags/data-tag.ts';
import { numberHolds, respellNumber } from '../../../shared/typed-number.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { entryPrinting } from '../generate/generated-files.ts';
import { entryAt } from './beside/attach.ts';
import { evaluatedNumber } from './number-source.ts';
import { numberOf } from './sources/holders.ts';
import type { Mention, ReadPage } from './text/mentions.ts';
import { placeholder, sentenceSpans } from './text/prose.ts';

type Place = Omit<AuditedNumber, 'verdict' | 'source' | 'confident' | 'taggable' | 'ruledOut'>;

/** Of a longer sentence, so much is kept on either side of the number. */
const longestSide = 300;

export function placeOf({ page, passage: { key }, start, end, sentence, number }: Mention): Place {
  return {
    ...(key && { key }),
    ...page.file.locate(start),
    start,
    end,
    ...quoted(sentence.slice(0, number.start), number.text, sentence.slice(number.end)),
  };
}

export function shownText(prose: string): string {
  return prose.replaceAll(placeholder, '…').replace(/\s+/g, ' ');
}

function quoted(before: string, text: string, after: string): Pick<Place, 'text' | 'sentence' | 'sentenceOffset'> {
  const head = shownText(before.slice(-longestSide)).trimStart();
  return {
    text,
    sentence: head + text + shownText(after.slice(0, longestSide)).trimEnd(),
    sentenceOffset: head.length,
  };
}

export function taggedNumbers(snapshot: Snapshot, { file, passages }: ReadPage): AuditedNumber[] {
  return passages.flatMap(({ prose: { text, dataTags } }) => {
    return [...dataTags].flatMap(([at, markup]): AuditedNumber | [] => {
      const tag = readDataTag(markup);
      const read = tag.kind === 'value' ? snapshot.read(tag.path)?.value : undefined;
      if (tag.kind !== 'value' || !read || numberOf(read) === undefined) return [];
      // A format may ask for thousands of digits.
      const printed = formatValue(
        read,
        /^[a-z]\d{2}|.{40}/i.test(tag.format ?? '') ? undefined : tag.format,
        snapshot.cultures,
      ).text;
      const path = writePath('entity', tag.path.prototype, [tag.path.component, tag.path.member]);
      const expression = read.type.startsWith('TimeSpan') ? `${path}.TotalSeconds` : path;
      const value = evaluatedNumber(snapshot, expression);
      const from = Math.max(0, at - longestSide);
      const around = text.slice(from, at + longestSide);
      const { start = 0, end } = sentenceSpans(around).findLast((sentence) => from + sentence.start <= at) ?? {};
      return {
        ...file.locate(tag.start),
        start: tag.start,
        end: tag.end,
        ...quoted(around.slice(start, at - from), printed, around.slice(at - from + 1, end)),
        verdict: 'tied',
        source:
          value === undefined ? undefined : { expression, value, valueText: printed, agrees: true, evidence: 'a tag' },
        confident: false,
        taggable: false,
        ruledOut: false,
      };
    });
  });
}

/** Undefined unless the number is tied or ruled out, in its page, by its template or in the facts file. */
export function settledNumber(snapshot: Snapshot, mention: Mention): AuditedNumber | undefined {
  const { page, start, setting } = mention;
  const template = entryPrinting(snapshot, page.file, mention)?.template;
  if (template !== undefined)
    return { ...placeOf(mention), verdict: 'tied', template, confident: false, taggable: false, ruledOut: false };
  const entry = setting === 'fact' ? undefined : entryAt(snapshot, page.file, start)?.entry;
  if (!entry && setting !== 'fact' && setting !== 'ruled-out') return undefined;
  const isTied = setting === 'fact' || entry?.fact !== undefined;
  return {
    ...placeOf(mention),
    verdict: isTied ? 'tied' : 'unknown',
    ...(isTied && { source: factSource(snapshot, mention) }),
    ...(entry && { beside: true }),
    confident: false,
    taggable: setting === 'plain',
    ruledOut: !isTied,
  };
}

/** The fact that a number stands in, or else the one beside it. */
export function factOf(snapshot: Snapshot, { page, start, setting }: Mention): FactSource | undefined {
  if (setting !== 'fact') return entryAt(snapshot, page.file, start)?.entry.fact;
  const parsed = pageOf(snapshot, page.file);
  const { facts } = page.file.cache.get(parsed, () => pageFacts(parsed));
  return facts.find(({ textSpan }) => textSpan.start <= start && start < textSpan.end);
}

export function factSource(snapshot: Snapshot, mention: Mention): NumberSource | undefined {
  const { number } = mention;
  const fact = factOf(snapshot, mention);
  const value = fact && fact.is === undefined ? evaluatedNumber(snapshot, fact.expression) : undefined;
  if (!fact || value === undefined) return undefined;
  const { expression, within } = fact;
  const agrees = numberHolds(number, value, within);
  const valueText = agrees ? number.text : respellNumber(number, value);
  return { expression, value, valueText, agrees, within, evidence: agrees ? 'a fact' : 'a fact that no longer holds' };
}
