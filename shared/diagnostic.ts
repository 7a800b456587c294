/** Problems are data: bad content becomes one of these, never an exception. */
import type { SourceLocation, Span } from './source-location.ts';

/** An error is only what a player would see broken, or what stops a file loading. */
export type Severity = 'error' | 'warning' | 'note';

export interface Fix {
  readonly title: string;
  /** Spans are offsets into the decoded text of the diagnostic's file. */
  readonly edits: readonly (Span & { readonly text: string })[];
  /** True when the repair can't change what the writer meant, so that `check --fix` may make it. */
  readonly safe: boolean;
}

export interface DiagnosticDetails {
  /** How many characters to underline. */
  readonly length?: number;
  /** The next step, as a sentence. */
  readonly hint?: string;
  readonly fixes?: readonly Fix[];
  /** Other places that bear on it, such as the line that sets a stale fact's value. */
  readonly related?: readonly RelatedLocation[];
}

export interface RelatedLocation extends SourceLocation {
  readonly message: string;
}

export interface Diagnostic extends SourceLocation, DiagnosticDetails {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface CodeInfo {
  readonly severity: Severity;
  /** Set if it is raised only where `protodata.yml` gives it a severity. */
  readonly isOffByDefault?: boolean;
  /** What the code means, for the docs and SARIF. */
  readonly summary: string;
  /** The next step, where a diagnostic has no better one. */
  readonly hint: string;
}

export type CodeTable = Readonly<Record<string, CodeInfo>>;

export type DiagnosticFactory<Code extends string> = (
  code: Code,
  at: SourceLocation,
  message: string,
  details?: DiagnosticDetails,
) => Diagnostic;

/** Binds a stage's table of codes, so that only listed codes can be raised. */
export function diagnosticFactory<Code extends string>(
  codes: Readonly<Record<Code, CodeInfo>>,
): DiagnosticFactory<Code> {
  return (code, { file, line, column }, message, details) => {
    const { severity, hint } = codes[code];
    return { code, severity, file, line, column, message, ...details, hint: details?.hint ?? hint };
  };
}
