/** A file to YAML nodes. Like the engine, it refuses the whole file at its first fault. */
import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { SourceFile } from '../files/source-file.ts';
import { limitAliasExpansion } from './alias-limit.ts';
import { parseFully } from './full-parser.ts';
import type { YamlNode } from './nodes.ts';
import { parseQuickly } from './quick-parser.ts';
import { YamlRefusal } from './refusal.ts';

export interface ParsedYaml {
  /** Each document's root. Documents that hold nothing are left out. */
  readonly documents: readonly YamlNode[];
  /** True when the file could not be read or parsed. */
  readonly broken: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether the quick parser took it, and so can read a part of it again. */
  readonly isQuick?: boolean;
}

export function parseYaml(file: SourceFile): ParsedYaml {
  const { diagnostics } = file;
  if (file.readFault) return { documents: [], broken: true, diagnostics };
  try {
    const quick = parseQuickly(file);
    const documents = quick ?? parseFully(file);
    if (file.text.includes('*') && file.text.includes('&')) limitAliasExpansion(documents);
    return { documents, broken: false, diagnostics, isQuick: quick !== undefined };
  } catch (error) {
    if (!(error instanceof YamlRefusal)) throw error;
    const refusal = mergeConflict(file) ?? prototypeDiagnostic(error.code, file.locate(error.offset), error.message);
    return { documents: [], broken: true, diagnostics: [...diagnostics, refusal] };
  }
}

/** The parser trips somewhere near a conflict's markers, and its message would not name them. */
function mergeConflict(file: SourceFile): Diagnostic | undefined {
  const offset = file.text.search(/^(?:<{7}|>{7})(?: |$)|^={7}$/m);
  if (offset < 0) return undefined;
  const details = { length: 7, hint: 'Finish the merge, and remove its markers.' };
  return prototypeDiagnostic('yaml-syntax', file.locate(offset), 'This is a merge conflict marker.', details);
}
