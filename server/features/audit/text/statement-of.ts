/** A typed number with a source, in the form that the judge of facts takes. */
import type { FactSource } from '../../../../shared/page/write-fact.ts';
import { type Statement, spanByOffsets } from '../../facts/statement.ts';
import type { Mention } from './mentions.ts';

/** @param isTiedBeside Whether the facts file ties the number that starts at an offset of the file. */
export function statementOf(
  { passage: { prose, key }, page, sentenceStart, number }: Mention,
  { expression, within, is }: FactSource,
  isTiedBeside?: (offset: number) => boolean,
): Statement {
  return {
    expression,
    within,
    is,
    span: { start: sentenceStart + number.start, end: sentenceStart + number.end },
    passage: {
      text: prose.text,
      language: number.language,
      noun: key === undefined ? 'page' : page.file.path.endsWith('.yml') ? 'description' : 'message',
      sourceSpan: (span) => spanByOffsets(prose.offsets, span),
      isTied: ({ start }) => prose.settings[start] === 'fact' || isTiedBeside?.(prose.offsets[start] ?? -1) === true,
    },
  };
}
