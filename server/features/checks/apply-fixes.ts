/** `check --fix`: makes the safe repairs on disk, and keeps every other byte. */

import { join } from 'node:path';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import { encodeText } from '../../game/files/encoding.ts';
import { describeFault } from '../../game/files/fault.ts';
import type { FileSet } from '../../game/files/file-set.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { writeAtomically } from '../../game/files/write-atomically.ts';

export interface Repair {
  readonly path: string;
  readonly fixes: number;
  readonly edits: Fix['edits'];
  /** Why the file was left as it was, if it was. */
  readonly refusal: string | undefined;
}

export function safeFixOf({ fixes }: Diagnostic): Fix | undefined {
  return fixes?.find(({ safe }) => safe);
}

export async function applySafeFixes(files: FileSet, diagnostics: readonly Diagnostic[]): Promise<Repair[]> {
  // A page that a link also leads to has each of its problems twice, and must be written once.
  const byRealPath = new Map<string, { readonly file: SourceFile; readonly fixes: Map<string, Fix> }>();
  for (const diagnostic of diagnostics) {
    const fix = safeFixOf(diagnostic);
    const file = fix && files.get(diagnostic.file);
    if (!file) continue;
    const found = byRealPath.get(file.realPath) ?? { file, fixes: new Map() };
    found.fixes.set(JSON.stringify(fix.edits), fix);
    byRealPath.set(file.realPath, found);
  }
  const repairs: Repair[] = [];
  for (const { file, fixes } of byRealPath.values()) {
    const edits = [...fixes.values()].flatMap((fix) => fix.edits);
    repairs.push({ path: file.path, fixes: fixes.size, edits, refusal: await rewriteFile(files.root, file, edits) });
  }
  return repairs;
}

export function withFixes(text: string, fixes: readonly Fix[]): string {
  return withEdits(
    text,
    fixes.flatMap(({ edits }) => edits),
  );
}

/** An edit that overlaps an earlier one is left out. */
export function withEdits(text: string, edits: Fix['edits']): string {
  let fixed = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < copied) continue;
    fixed += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return fixed + text.slice(copied);
}

/** Makes the edits on disk, in the file's own encoding. Gives the reason if it left the file as it was. */
export async function rewriteFile(root: string, file: SourceFile, edits: Fix['edits']): Promise<string | undefined> {
  const { text, encoding, bytes } = file;
  if (!encodeText(text, encoding).equals(bytes)) return 'it is not valid Unicode, and writing it would garble the rest';
  try {
    const written = await writeAtomically(join(root, file.path), encodeText(withEdits(text, edits), encoding), bytes);
    return written ? undefined : 'it changed while it was being checked';
  } catch (error) {
    return describeFault(error);
  }
}
