/** SARIF 2.1.0, for code scanning services. Its columns count UTF-16 units by default, as ours do. */
import { readFileSync } from 'node:fs';
import { allCodes } from '../../../../shared/codes/index.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import { ownEntry } from '../../../../shared/value.ts';
import { packageFile } from '../../../base/package-file.ts';
import type { FileSet } from '../../../game/files/file-set.ts';
import { type Placement, placer } from './placement.ts';

export function sarifReport(diagnostics: readonly Diagnostic[], files: FileSet): string {
  const { name, version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const place = placer(files);
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: codes.indexOf(diagnostic.code),
    level: diagnostic.severity,
    message: { text: literal([diagnostic.message, diagnostic.hint ?? []].flat().join(' ')) },
    locations: [{ physicalLocation: physicalLocation(diagnostic, place(diagnostic)) }],
  }));
  const run = { tool: { driver: { name, version, rules: codes.map(rule) } }, columnKind: 'utf16CodeUnits', results };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

function rule(id: string): object {
  const info = ownEntry(allCodes, id);
  if (!info) return { id };
  const { summary, hint, severity } = info;
  return { id, shortDescription: { text: summary }, help: { text: hint }, defaultConfiguration: { level: severity } };
}

function physicalLocation({ line, column }: Diagnostic, { path, endColumn }: Placement): object {
  return {
    artifactLocation: { uri: path.split('/').map(encodeURIComponent).join('/') },
    region: { startLine: line, startColumn: column, endColumn },
  };
}

/** In a SARIF message, `[text](target)` is a link. */
function literal(text: string): string {
  return text.replaceAll('](', '\\](');
}
