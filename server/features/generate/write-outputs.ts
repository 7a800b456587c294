/** Writes generated files. One that can't be worked out or written stays as it was, and the others are still written. */
import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateDiagnostic } from '../../../shared/codes/generate.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { encodeText } from '../../game/files/encoding.ts';
import { describeFault } from '../../game/files/fault.ts';
import type { FileSet } from '../../game/files/file-set.ts';
import { replaceFile, writeAtomically } from '../../game/files/write-atomically.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { listedOutputs, manifestPath, manifestText } from './output-path.ts';
import { outputOf } from './render-output.ts';
import { holds, notOursHint } from './stale-outputs.ts';

export interface Written {
  /** The outputs whose content changed. */
  readonly changed: readonly string[];
  readonly unchanged: readonly string[];
  readonly problems: readonly Diagnostic[];
  /** Every file that was written, the manifest too. */
  readonly touched: string[];
}

/** @param force Whether to replace a file that the manifest does not list. */
export async function writeOutputs(
  snapshot: Snapshot,
  entries: readonly GenerateEntry[],
  force = false,
): Promise<Written> {
  const { files, project } = snapshot;
  const listed = listedOutputs(files);
  const written = { changed: [] as string[], unchanged: [] as string[], problems: [] as Diagnostic[] };
  const refuse = ({ at }: GenerateEntry, path: string, reason: string, hint?: string): void =>
    void written.problems.push(
      generateDiagnostic('generate-invalid', at, `${path} was left as it was${reason}.`, { hint }),
    );
  for (const entry of entries) {
    const { text, problem } = await new Pacer().run(outputOf(snapshot, entry).steps());
    const file = files.get(entry.output);
    if (problem) written.problems.push(problem);
    else if (file && holds(file, text)) written.unchanged.push(entry.output);
    else if (file && !force && !listed.includes(entry.output)) refuse(entry, entry.output, '', notOursHint);
    else {
      const refusal = await putFile(files, entry.output, text);
      if (refusal) refuse(entry, entry.output, `: ${refusal}`, 'Run "protodata generate" again once that is mended.');
      else written.changed.push(entry.output);
    }
  }
  // A file whose entry is gone may be edited by hand from now on, so it leaves the list.
  const isKept = (path: string): boolean =>
    project.diagnostics.length > 0 || project.generate.some(({ output }) => output === path);
  const ours = [...listed.filter(isKept), ...written.changed, ...written.unchanged];
  const touched = [...written.changed];
  const [first] = entries;
  if (first && manifestText(ours) !== manifestText(listed)) {
    const refusal = await putFile(files, manifestPath, manifestText(ours));
    if (refusal) refuse(first, manifestPath, `: ${refusal}`, 'Until it is written, "generate" needs --force.');
    else touched.push(manifestPath);
  }
  return { ...written, touched };
}

/** A file that exists keeps its encoding and line ends. Gives the reason if nothing was written. */
async function putFile(files: FileSet, path: string, text: string): Promise<string | undefined> {
  const file = files.get(path);
  const target = join(files.root, path);
  try {
    if (file) {
      const bytes = encodeText(file.text.includes('\r\n') ? text.replace(/\r?\n/g, '\r\n') : text, file.encoding);
      return (await writeAtomically(target, bytes, file.bytes)) ? undefined : 'it changed meanwhile';
    }
    mkdirSync(dirname(target), { recursive: true });
    const isFree = (): boolean => !lstatSync(target, { throwIfNoEntry: false });
    const isWritten = await replaceFile(target, (temporary) => writeFileSync(temporary, text), isFree);
    return isWritten ? undefined : 'something else is at its path';
  } catch (error) {
    return describeFault(error);
  }
}
