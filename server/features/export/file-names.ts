/** File names for any id, which are safe on Windows, on disks that ignore letter case, and in a URL's path. */
import { createHash } from 'node:crypto';

const longestStem = 48;
const windowsDevice = /^(con|prn|aux|nul|com\p{N}|lpt\p{N})$/iu;

export class FileNames {
  private readonly taken: Set<string>;

  /** @param reserved Stems that no id may have. */
  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved.map(caseless));
  }

  /** The id itself where that is safe and free. Otherwise a hash of the id is added, which keeps the name stable. */
  stemFor(id: string): string {
    const safe = safeStem(id);
    let stem = safe === id && !windowsDevice.test(id) ? id : `${safe}-${shortHash(id)}`;
    while (this.taken.has(caseless(stem))) stem = `${safe}-${shortHash(id + stem)}`;
    this.taken.add(caseless(stem));
    return stem;
  }
}

/** Letters, digits, `-` and `_` only. Some hosts hide a name that starts with `_`, and shells misread `-`. */
export function safeStem(text: string): string {
  const plain = text.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '-');
  return [...plain.replace(/^[_-]+/, '')].slice(0, longestStem).join('') || 'page';
}

/** Equal for two names that some disk takes for the same. */
export function caseless(name: string): string {
  return name.toLowerCase().toUpperCase().normalize('NFKD');
}

function shortHash(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 6);
}
