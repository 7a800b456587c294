/** A number that no fact ties: its likely sources, a search for others, and the edits that settle it. */

import type { NumberSource } from '../../../shared/audit.ts';
import { wrapInFact } from '../../../shared/page/write-fact.ts';
import type { Tie, UntiedNumber } from '../../../shared/protocol/language.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Pacer } from '../../base/pacer.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { likelySources } from '../audit/audit.ts';
import { entryAt } from '../audit/beside/attach.ts';
import { correctionOf } from '../audit/correction.ts';
import { ruleOutEdit, tieEdit } from '../audit/edits.ts';
import { searchByValue } from '../audit/search-by-value.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { mentionAt } from '../audit/text/mentions.ts';
import { placeOf } from '../audit/tied-numbers.ts';
import { entryOwning, entryPrinting, generatedNotice } from '../generate/generated-files.ts';
import { prefersBeside } from '../settle/check-decision.ts';
import type { PageDocument } from './page-document.ts';

/** The number that holds or touches the offset. */
export async function untiedNumberAt(
  document: PageDocument,
  offset: number,
  pacer: Pacer,
): Promise<UntiedNumber | undefined> {
  const { snapshot, file } = document;
  // Looking for sources takes seconds the first time, so it is left out where it cannot matter.
  const isByDigit = /\d/.test(file.text.slice(Math.max(offset - 1, 0), offset + 2));
  const mention = isByDigit ? mentionAt(snapshot, file, offset) : undefined;
  const entry = mention && entryAt(snapshot, file, mention.start)?.entry;
  if (!mention || mention.setting === 'fact' || entry?.fact || entryPrinting(snapshot, file, mention)) return undefined;
  const span = { start: mention.start, end: mention.end };
  const { text } = mention.number;
  const ruledOut = mention.setting === 'ruled-out' || entry !== undefined;
  if (ruledOut) return { ...span, text, ruledOut, entry: entry?.node.location, isLikely: false, sources: [] };
  const found = await likelySources(snapshot, file, offset, pacer);
  if (!found) return undefined;
  const refusal = whyNoFact(document, span);
  const beside = refusal ? 'only' : prefersBeside(snapshot, file.path) ? 'preferred' : 'possible';
  return {
    ...span,
    text,
    ruledOut,
    refusal,
    // An entry needs a file to name, which a scratch page lacks.
    beside: snapshot.files.get(file.path) && beside,
    isLikely: found.number.verdict !== 'unknown',
    sources: found.sources.map((source) => tieOf(document, span, source)),
    ruleOut: ruleOutEdit(snapshot, file, span),
  };
}

function whyNoFact({ snapshot, file }: PageDocument, span: Span): string | undefined {
  if (isDescriptionFile(file)) return 'A description cannot hold a fact.';
  const owner = entryOwning(snapshot, file.path);
  if (owner) return generatedNotice(owner);
  const wrapped = wrapInFact(pageOf(snapshot, file), file.text, span, { expression: '0' });
  return 'refusal' in wrapped ? wrapped.refusal : undefined;
}

/** Every value in the project that equals the number at the offset. The words of `query` narrow and rank them. */
export async function sourcesByValue(
  document: PageDocument,
  offset: number,
  query: string,
  pacer: Pacer,
): Promise<Tie[]> {
  const { snapshot, file } = document;
  const mention = mentionAt(snapshot, file, offset);
  if (!mention) return [];
  const number = placeOf(mention);
  // The word or sign after a number is usually its unit.
  const [unit = ''] = number.sentence.slice(number.sentenceOffset + number.text.length).match(/^\s?\S+/) ?? [];
  const sources = await searchByValue(snapshot, `${number.text}${unit} ${query}`, pacer);
  return sources.map((source) => tieOf(document, number, source));
}

function tieOf({ snapshot, file }: PageDocument, span: Span, source: NumberSource): Tie {
  const { expression, valueText, agrees, within, evidence, features } = source;
  const mention = agrees ? undefined : mentionAt(snapshot, file, span.start);
  const stale = mention && correctionOf(snapshot, mention, source);
  const repair = { doubt: stale?.doubt?.reason, correction: stale?.correction?.title };
  return {
    expression,
    value: valueText,
    agrees,
    within,
    evidence,
    features: features && [...features],
    ...repair,
    edit: tieEdit(snapshot, file, span, source),
  };
}
