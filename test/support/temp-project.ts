import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { type Files, writeFiles } from '../../server/testing/write-files.ts';

export { type Files, writeFiles };

/** A folder that holds `files` until the current test ends. */
export function tempProject(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'protodata-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}
