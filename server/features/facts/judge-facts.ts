/** Gives each fact of a page its verdict, its value and, where it does not hold, a diagnostic with the repair. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { pageDiagnostic } from '../../../shared/codes/pages.ts';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import type { NamedOrigin } from '../../../shared/origin.ts';
import { type Fact, pageFacts } from '../../../shared/page/facts.ts';
import type { Value } from '../../../shared/value.ts';
import { type Evaluation, evaluate } from '../../game/expressions/evaluate.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { unloadedFileFault } from '../../game/prototypes/unloaded-files.ts';
import { ownLocale } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { languageInPage } from '../../guide/pages/page-language.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { compareFact } from './compare-fact.ts';
import { readableText } from './fact-value.ts';
import type { Finding } from './finding.ts';

export interface JudgedFact {
  readonly file: SourceFile;
  readonly fact: Fact;
  readonly verdict: 'holds' | Finding['verdict'];
  readonly value: Value;
  /** The value, for a writer to read. */
  readonly valueText: string;
  /** Every YAML or C# line that the value was read from. The one that sets it comes first. */
  origins(): readonly NamedOrigin[];
  /** For a stale fact. Only a person may make one that is not `safe`. */
  readonly fix: Fix | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

const mostRelated = 8;

/** The well-formed facts of a saved page or a draft, in source order. */
export function judgeFacts(snapshot: Snapshot, file: SourceFile): readonly JudgedFact[] {
  return factsIn(snapshot, file).map((fact) => judgeFact(snapshot, file, fact));
}

export function factsIn(snapshot: Snapshot, file: SourceFile): readonly Fact[] {
  return pageFacts(pageOf(snapshot, file)).facts;
}

export function judgeFact(snapshot: Snapshot, file: SourceFile, fact: Fact): JudgedFact {
  const evaluation = evaluateAsWritten(snapshot, fact.expression);
  const language = languageInPage(snapshot, file, fact.text);
  const finding = doubting(compareFact(fact, evaluation, file.text, language), evaluation, snapshot);
  return {
    file,
    fact,
    verdict: finding?.verdict ?? 'holds',
    value: evaluation.value,
    valueText: readableText(evaluation.value),
    origins: () => evaluation.origins(),
    fix: finding?.verdict === 'stale' ? finding.fixes?.[0] : undefined,
    diagnostics: finding ? [diagnosticFor(finding, file, evaluation)] : [],
  };
}

/** A page's own text is in the project's language, whichever one the caller asked to see. */
function evaluateAsWritten(snapshot: Snapshot, expression: string): Evaluation {
  return evaluate(snapshot, expression, { locale: ownLocale(snapshot) });
}

/** A slip elsewhere, such as a decimal comma, a broken file or a lost message, must not be copied into the page. */
function doubting(finding: Finding | undefined, evaluation: Evaluation, snapshot: Snapshot): Finding | undefined {
  const hint = finding?.verdict === 'stale' ? doubtAbout(evaluation, snapshot) : undefined;
  return finding && hint
    ? { ...finding, hint, fixes: finding.fixes?.map((fix) => ({ ...fix, safe: false })) }
    : finding;
}

function doubtAbout(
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

function diagnosticFor(finding: Finding, file: SourceFile, evaluation: Evaluation): Diagnostic {
  const { verdict, span, message, hint, fixes } = finding;
  const at = file.locate(span.start);
  const details = { length: span.end - span.start, hint, fixes };
  if (verdict === 'invalid') return pageDiagnostic('fact-invalid', at, message, details);
  if (verdict === 'unknown') return checkDiagnostic('fact-unknown', at, message, details);
  const related = evaluation
    .origins()
    .slice(0, mostRelated)
    .map((origin) => ({ ...origin.at, message: origin.source }));
  const setAt = related[0] ? `, set at ${related[0].file}:${related[0].line}` : '';
  return checkDiagnostic('fact-stale', at, `${message}${setAt}.`, { ...details, related });
}
