/** Finds the protodata tags in a text, reading it through both of a page's grammars, as the renderer does. */
import { parseMarkup } from '../markup/parse-markup.ts';
import type { MarkupFailure } from '../markup/parse-tag.ts';
import { type CookedText, readText } from '../page/read-text.ts';
import type { Span } from '../source-location.ts';
import { type DataTag, dataTagName, type InertTag, readDataTag, type ValueTag } from './data-tag.ts';

const opening = /\[\s*protodata(?![\p{L}\p{Nd}])/uy;

/** In order, with spans into `text`. A tag that doesn't parse spans only its `[protodata`, and prints as itself. */
export function findDataTags(text: string): DataTag[] {
  const tags: DataTag[] = [];
  const last = text.lastIndexOf(dataTagName);
  for (let at = 0; at <= last; ) {
    const paragraph = readText(text, at);
    if (paragraph.text.includes(dataTagName)) for (const tag of paragraphTags(paragraph, text)) tags.push(tag);
    at = paragraph.end;
  }
  return tags;
}

function* paragraphTags(paragraph: CookedText, source: string): Generator<DataTag> {
  for (const token of parseMarkup(paragraph.text)) {
    if (token.kind === 'tag' && token.name === dataTagName) yield inSource(readDataTag(token), paragraph);
    if (token.kind !== 'failure') continue;
    opening.lastIndex = token.start;
    if (!opening.test(paragraph.text)) continue;
    const span = sourceSpan({ start: token.start, end: opening.lastIndex }, paragraph);
    yield unparsed(token, span, source);
  }
}

function unparsed({ expected }: MarkupFailure, span: Span, source: string): InertTag {
  const lacks = { quote: 'a closing quote', value: 'a quoted value after =' }[expected as string] ?? 'its closing ]';
  const problem = { code: 'tag-malformed', span, message: `The tag does not parse: it lacks ${lacks}.` } as const;
  return { kind: 'inert', ...span, prints: source.slice(span.start, span.end), problems: [problem] };
}

function inSource(tag: DataTag, paragraph: CookedText): DataTag {
  const problems = tag.problems.map((problem) => ({ ...problem, span: sourceSpan(problem.span, paragraph) }));
  const moved = { ...sourceSpan(tag, paragraph), problems };
  if (tag.kind === 'inert') return { ...tag, ...moved };
  const spans = Object.entries(tag.spans).map(([part, span]) => [part, sourceSpan(span, paragraph)]);
  return { ...tag, ...moved, spans: Object.fromEntries(spans) as ValueTag['spans'] };
}

function sourceSpan({ start, end }: Span, paragraph: CookedText): Span {
  return { start: paragraph.sourceOffset(start), end: paragraph.sourceOffset(end) };
}
