/** How an exported site hands its text to its search script. */
import type { SearchDocument } from '../protocol/guide.ts';

/** Beside the pages of each language. It sets the global `searchGlobal` to a `SearchData`. */
export const searchFile = 'search.js';

export const searchGlobal = 'protodataSearch';

export interface SearchData {
  readonly sections: readonly SearchDocument[];
  /** Each guide entry's id, and the URL of its page. */
  readonly urls: readonly (readonly [id: string, url: string])[];
}
