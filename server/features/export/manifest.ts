/** The record that an export leaves of what it wrote, by which the next one tells its own files from anyone else's. */
import { hash } from 'node:crypto';

export const manifestName = '.protodata-export.json';

export interface Manifest {
  /** By path, the hashes that a file may have and still be ours: two while an export is replacing it. */
  readonly files: ReadonlyMap<string, readonly string[]>;
  /** The folders that an export made. */
  readonly folders: ReadonlySet<string>;
}

const format = 'protodata-export-1';

export function hashOf(content: Buffer): string {
  return hash('sha256', content).slice(0, 32);
}

export function manifestText({ files, folders }: Manifest): string {
  return `${JSON.stringify({ format, folders: [...folders], files: Object.fromEntries(files) }, null, 1)}\n`;
}

/** Undefined for text that no export wrote, which includes any that names a path outside its folder. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const json = JSON.parse(text);
    const manifest: Manifest = { files: new Map(Object.entries(json.files)), folders: new Set(json.folders) };
    const sound =
      json.format === format &&
      [...manifest.files.values()].every(Array.isArray) &&
      [...manifest.files.keys(), ...manifest.folders].every(staysInside);
    return sound ? manifest : undefined;
  } catch {
    return undefined;
  }
}

function staysInside(path: string): boolean {
  return path.split('/').every((name) => /^[^.\\:\0][^\\:\0]*$/.test(name));
}
