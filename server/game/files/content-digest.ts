import { digestOf } from '../../base/store/digest.ts';
import { SourceFile } from './source-file.ts';

/** The digest of some data that may hold maps, sets, YAML nodes and files. A file counts by its place and its bytes. */
export function digestOfContent(content: unknown): string {
  return digestOf(JSON.stringify([content], simplify));
}

function simplify(_key: string, value: unknown): unknown {
  if (value instanceof SourceFile) return `${value.path}\n${value.realPath}\n${value.digest}`;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}
