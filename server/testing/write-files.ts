import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** By path from the project's root. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Null removes a file or a folder. */
export type Edits = Readonly<Record<string, string | Uint8Array | null>>;

export function writeFiles(root: string, edits: Edits): void {
  for (const [path, content] of Object.entries(edits)) {
    const diskPath = join(root, path);
    if (content === null) rmSync(diskPath, { recursive: true, force: true });
    else {
      mkdirSync(dirname(diskPath), { recursive: true });
      writeFileSync(diskPath, content);
    }
  }
}
