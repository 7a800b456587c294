/** A project's folder as the editor spells it, and the way between its URIs and the project's own paths. */
import { posix } from 'node:path';
import { URI } from 'vscode-uri';

export class RootFolder {
  /** The same for every spelling of the folder's URI. It ends in a slash. */
  readonly key: string;

  constructor(private readonly uri: URI) {
    this.key = comparable(uri).replace(/\/?$/, '/');
  }

  get diskPath(): string {
    return this.uri.fsPath;
  }

  /** From the root, with forward slashes. Undefined for a file elsewhere. */
  pathOf(uri: URI): string | undefined {
    const isBelow = uri.scheme === 'file' && comparable(uri).startsWith(this.key);
    return isBelow ? posix.normalize(uri.path).slice(this.key.length - uri.authority.length) : undefined;
  }

  uriOf(path: string): string {
    return this.uri.with({ path: posix.join(this.uri.path, path) }).toString();
  }
}

/** Windows ignores letter case, and editors write a drive as `C:`, `c:` or `c%3A`. */
function comparable({ authority, path }: URI): string {
  const whole = authority + posix.normalize(path);
  const isWindows = authority !== '' || /^\/[a-z]:/i.test(path);
  // Only where that keeps the length, as `pathOf` cuts by it.
  return isWindows ? whole.replace(/./g, (one) => (one.toLowerCase().length === 1 ? one.toLowerCase() : one)) : whole;
}

/** Undefined for anything but a file, such as an untitled buffer or an old version from git. */
export function fileUri(text: string): URI | undefined {
  try {
    const uri = URI.parse(text, true);
    return uri.scheme === 'file' ? uri : undefined;
  } catch {
    return undefined;
  }
}
