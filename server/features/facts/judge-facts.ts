/** Judges the facts that are written in a page. */

import { cached } from '../../../shared/cache.ts';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import type { MarkupText } from '../../../shared/markup/parse-markup.ts';
import { memoize } from '../../../shared/memoize.ts';
import { blockFacts, type Fact, pageFacts } from '../../../shared/page/facts.ts';
import type { Paragraph } from '../../../shared/page/page.ts';
import { sourceOffsets, sourceSpanIn } from '../../../shared/page/text-offsets.ts';
import { escapeText, openingTag } from '../../../shared/page/write-fact.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { languageInPage } from '../../guide/pages/page-language.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { type Declaration, diagnosticOf, type Judgement, judgeDeclared } from './judge-statement.ts';
import type { Passage } from './statement.ts';

export interface JudgedFact extends Judgement {
  readonly file: SourceFile;
  readonly fact: Fact;
  readonly declaration: Declaration;
  /** For a stale fact. Only a person may make one that is not `safe`. */
  readonly fix: Fix | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** The well-formed facts of a saved page or a draft, in source order. */
export function judgeFacts(snapshot: Snapshot, file: SourceFile): readonly JudgedFact[] {
  return factsIn(snapshot, file).map((fact) => judgeFact(snapshot, file, fact));
}

export function factsIn(snapshot: Snapshot, file: SourceFile): readonly Fact[] {
  return pageFacts(pageOf(snapshot, file)).facts;
}

export function judgeFact(snapshot: Snapshot, file: SourceFile, fact: Fact): JudgedFact {
  const { expression, within, is } = fact;
  const { passage, spanOf } = paragraphs(snapshot)(file)(fact.paragraph);
  const judgement = judgeDeclared(snapshot, { expression, within, is, passage, span: spanOf(fact) });
  const declaration = declarationOf(file, fact);
  const diagnostic = diagnosticOf(judgement, declaration);
  const fix = judgement.verdict === 'stale' ? diagnostic?.fixes?.[0] : undefined;
  return { ...judgement, file, fact, declaration, fix, diagnostics: diagnostic ? [diagnostic] : [] };
}

const paragraphs = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile) => memoize((paragraph: Paragraph) => readParagraph(snapshot, file, paragraph))),
);

function readParagraph(
  snapshot: Snapshot,
  file: SourceFile,
  paragraph: Paragraph,
): { readonly passage: Passage; spanOf(fact: Fact): Span } {
  const runs = paragraph.inlines.filter((inline) => inline.kind === 'text');
  const starts = new Map<MarkupText | undefined, number>();
  let text = '';
  for (const run of runs) {
    starts.set(run, text.length);
    text += run.text;
  }
  const spanOf = (fact: Fact): Span => {
    const start = starts.get(fact.runs[0]) ?? 0;
    return { start, end: start + fact.text.length };
  };
  const tied = blockFacts(paragraph).facts.map(spanOf);
  const passage: Passage = {
    text,
    language: languageInPage(snapshot, file, text),
    sourceSpan: (span) => sourceSpanIn(runs, file.text, span),
    escape: escapeText,
    isTied: (span) => tied.some(({ start, end }) => start < span.end && span.start < end),
  };
  return { passage, spanOf };
}

function declarationOf(file: SourceFile, fact: Fact): Declaration {
  const whole = fact.expressionSpan;
  return {
    textFile: file,
    textSpan: fact.textSpan,
    expressionFile: file,
    expressionSpan({ start, end }) {
      const offsets = sourceOffsets({ kind: 'text', text: fact.expression, ...whole }, file.text);
      return { start: offsets[start] ?? whole.start, end: offsets[end] ?? whole.end };
    },
    redeclare(source) {
      const text = openingTag(source);
      return typeof text === 'string' ? [{ start: fact.open.start, end: fact.open.end, text }] : undefined;
    },
  };
}
