/** The one judge of facts. It serves those in a page, those beside their text, and those that are about to be made. */

import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { pageDiagnostic } from '../../../shared/codes/pages.ts';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import type { NamedOrigin } from '../../../shared/origin.ts';
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import type { Span } from '../../../shared/source-location.ts';
import type { Value } from '../../../shared/value.ts';
import type { Evaluation } from '../../game/expressions/evaluate.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { unloadedFileFault } from '../../game/prototypes/unloaded-files.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { compareFact } from './compare-fact.ts';
import { evaluateFact } from './evaluate-fact.ts';
import { readableText } from './fact-value.ts';
import { withMovedItem } from './moved-item.ts';
import type { Finding, Statement } from './statement.ts';
import { withSuccessor } from './successor.ts';

export interface Judgement {
  readonly statement: Statement;
  readonly verdict: 'holds' | Finding['verdict'];
  readonly value: Value;
  /** The value, for a writer to read. */
  readonly valueText: string;
  /** Every YAML or C# line that the value was read from. The one that sets it comes first. */
  origins(): readonly NamedOrigin[];
  /** Absent if it holds. */
  readonly finding: Finding | undefined;
}

/** Where a fact is written. Its text and its expression are in two files if it stands beside the text. */
export interface Declaration {
  readonly textFile: SourceFile;
  /** Of the fact's whole text, in `textFile`. */
  readonly textSpan: Span;
  readonly expressionFile: SourceFile;
  /** Where a span of the expression is in `expressionFile`. */
  expressionSpan(span: Span): Span;
  /** The edits of `expressionFile` that declare the fact anew. Undefined if it can't be written there. */
  redeclare(fact: FactSource): readonly Edit[] | undefined;
}

const maxRelated = 8;

export function judgeStatement(snapshot: Snapshot, statement: Statement): Judgement {
  const evaluation = evaluateFact(snapshot, statement.expression);
  const found = compareFact(statement, evaluation);
  const finding =
    found && evaluation.problem
      ? withSuccessor(snapshot, statement, found)
      : withSourceDoubt(found, evaluation, snapshot);
  return {
    statement,
    verdict: finding?.verdict ?? 'holds',
    value: evaluation.value,
    valueText: readableText(evaluation.value),
    origins: () => evaluation.origins(),
    finding,
  };
}

/** For a fact that was written earlier, so that the lists which it steps into may have changed since. */
export function judgeDeclared(snapshot: Snapshot, statement: Statement): Judgement {
  const judgement = judgeStatement(snapshot, statement);
  return { ...judgement, finding: judgement.finding && withMovedItem(snapshot, statement, judgement.finding) };
}

/** A slip elsewhere, such as a decimal comma, a broken file or a lost message, must not be copied into the text. */
function withSourceDoubt(
  finding: Finding | undefined,
  evaluation: Evaluation,
  snapshot: Snapshot,
): Finding | undefined {
  const reason = finding?.verdict === 'stale' ? sourceFault(evaluation, snapshot) : undefined;
  if (!finding || !reason) return finding;
  const repairs = finding.repairs.map((repair) => ({ ...repair, safe: false }));
  return { ...finding, doubt: { kind: 'source', reason }, repairs };
}

function sourceFault(
  { diagnostics, failedMessages, origins }: Evaluation,
  { prototypes, files }: Snapshot,
): string | undefined {
  const [message] = failedMessages;
  if (message !== undefined) return `First mend the message ${message}, which is missing or fails.`;
  const fault =
    diagnostics.find(
      ({ code, file, line }) =>
        code === 'value-key-ignored' || origins().some(({ at }) => at.file === file && at.line === line),
    ) ?? unloadedFileFault(prototypes, files);
  return fault && `First see the ${fault.code} at ${fault.file}:${fault.line}, which may be the cause.`;
}

/** The `fact-stale`, `fact-invalid` or `fact-unknown` of a fact that does not hold. */
export function diagnosticOf(
  { statement, finding, origins }: Judgement,
  declaration: Declaration,
): Diagnostic | undefined {
  if (!finding) return undefined;
  const { verdict, at: fault, message } = finding;
  const [file, span] =
    'text' in fault
      ? [declaration.textFile, statement.passage.sourceSpan(fault.text) ?? declaration.textSpan]
      : [declaration.expressionFile, declaration.expressionSpan(fault.expression)];
  const at = file.locate(span.start);
  const fixes = fixesIn(file, finding, declaration);
  const details = { length: span.end - span.start, hint: finding.doubt?.reason ?? finding.hint, fixes };
  if (verdict === 'invalid') return pageDiagnostic('fact-invalid', at, message, details);
  if (verdict === 'unknown') return checkDiagnostic('fact-unknown', at, message, details);
  const related = origins()
    .slice(0, maxRelated)
    .map((origin) => ({ ...origin.at, message: origin.source }));
  const setAt = related[0] ? `, set at ${related[0].file}:${related[0].line}` : '';
  return checkDiagnostic('fact-stale', at, `${message}${setAt}.`, { ...details, related });
}

/** A fix edits only the file of its diagnostic, so a repair that needs another file is left to the hint. */
function fixesIn(file: SourceFile, { repairs }: Finding, declaration: Declaration): Fix[] {
  return repairs.flatMap(({ title, edits, redeclared, safe }) => {
    if (edits.length > 0 && file !== declaration.textFile) return [];
    const declaring = !redeclared ? [] : file === declaration.expressionFile && declaration.redeclare(redeclared);
    return declaring ? { title, edits: [...declaring, ...edits].sort((a, b) => a.start - b.start), safe } : [];
  });
}
