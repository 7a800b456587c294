import { isUtf8 } from 'node:buffer';
import { createReadStream, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { limits } from '../../../../shared/limits.ts';
import { expandText } from '../../../../shared/tags/expand-text.ts';
import { UsageError } from '../../../base/usage-error.ts';
import { explainMissing } from '../../../game/dictionary/explain-missing.ts';
import { encodeText, isWide } from '../../../game/files/encoding.ts';
import { describeFault } from '../../../game/files/fault.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics, printLoadErrors } from '../print-diagnostics.ts';
import { forStdout } from '../terminal/printable.ts';

export async function run(path: string | undefined, options: CommonOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const file = await readInput(path === '-' ? undefined : path, snapshot.files.root);
  // In a legacy code page, reading each byte as one character keeps all of them as they are.
  const legacy = !isWide(file.encoding) && !isUtf8(file.bytes);
  const { text, diagnostics } = expandText(
    legacy ? file.bytes.toString('latin1') : file.text,
    snapshot.dictionary.data(),
    {
      file: file.path,
      locale: snapshot.cultures.locale,
      explainMissing: (missing) => explainMissing(snapshot, missing),
    },
  );
  const bytes = legacy ? Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1') : encodeText(text, file.encoding);
  process.stdout.write(process.stdout.isTTY ? forStdout(text) : bytes);
  const hasErrors = printDiagnostics([...file.diagnostics, ...diagnostics]) === 1;
  if (!hasErrors && !diagnostics.some(({ code }) => code === 'tag-value-unknown')) return 0;
  printLoadErrors(snapshot);
  return 1;
}

/** A path is tried from the current folder, then from the project's root. */
async function readInput(path: string | undefined, root: string): Promise<SourceFile> {
  const name = path ?? '<stdin>';
  const input = path === undefined ? process.stdin : createReadStream(existsSync(path) ? path : resolve(root, path));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of input) {
      size += chunk.length;
      if (size > limits.fileBytes) throw new Error(`it is past the limit of ${limits.fileBytes} bytes`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`Cannot read ${name}: ${describeFault(error)}.`);
  }
  return new SourceFile(name, Buffer.concat(chunks));
}
