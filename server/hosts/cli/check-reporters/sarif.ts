/** SARIF 2.1.0, for code scanning services. Its columns count UTF-16 units by default, as ours do. */
import { readFileSync } from 'node:fs';
import { allCodes } from '../../../../shared/codes/index.ts';
import type { CodeInfo } from '../../../../shared/diagnostic.ts';
import { ownEntry } from '../../../../shared/value.ts';
import { packageFile } from '../../../base/package-file.ts';
import { type Marked, type Placement, placer } from './placement.ts';
import type { Report } from './report.ts';

export function sarifReport({ snapshot, diagnostics, since }: Report<'files' | 'extensions'>): string {
  const { name, version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const known = { ...snapshot.extensions.checks, ...allCodes };
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const place = placer(snapshot.files);
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: codes.indexOf(diagnostic.code),
    level: diagnostic.severity,
    message: literal([diagnostic.message, diagnostic.hint ?? []].flat().join(' ')),
    locations: [{ physicalLocation: physicalLocation(diagnostic, place(diagnostic)) }],
    relatedLocations: diagnostic.related?.map((related, id) => ({
      id,
      message: literal(related.message),
      physicalLocation: physicalLocation(related, place(related)),
    })),
    baselineState: since && 'new',
  }));
  const notifications = since?.notes.map((note) => ({ level: 'warning', message: literal(note) }));
  const run = {
    tool: { driver: { name, version, rules: codes.map((code) => rule(code, ownEntry<CodeInfo>(known, code))) } },
    invocations: notifications && [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** GitHub requires all three texts of every rule. */
function rule(id: string, info: CodeInfo | undefined): object {
  const { summary = id, hint = id, severity = 'warning' } = info ?? {};
  return {
    id,
    shortDescription: literal(summary),
    fullDescription: literal(`${summary} ${hint}`),
    help: literal(hint),
    defaultConfiguration: { level: severity },
  };
}

function physicalLocation({ line, column }: Marked, { path, endColumn }: Placement): object {
  return {
    artifactLocation: { uri: path.split('/').map(encodeURIComponent).join('/') },
    region: { startLine: line, startColumn: column, endColumn },
  };
}

/** In a SARIF message, `[text](target)` is a link and `{0}` is a placeholder. */
function literal(text: string): { text: string } {
  return { text: text.replaceAll('](', '\\](').replace(/[{}]/g, '$&$&') };
}
