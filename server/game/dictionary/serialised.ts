/** The dictionary as text. It keeps its identity while no value changes, so what is made from it is made once. */
import { hash } from 'node:crypto';
import { lazy } from '../../../shared/memoize.ts';
import type { ForkedMap } from '../../base/forked-map.ts';
import type { Entry } from './entry.ts';

const revisionDigits = 20;

export class Serialised {
  /** The exclusive-or of each entry's hash: two servers on the same files agree, and a save hashes only what it changed. */
  readonly revision: string;
  /** About that of its JSON, which is not joined until someone needs all of it. */
  readonly length: number;
  private readonly json: () => string;

  constructor(entries: ForkedMap<Entry>, previous: Serialised | undefined, gone: Entry[], added: Entry[]) {
    const digest = [...gone, ...added].reduce(
      (sum, { json }) => sum ^ digestOf(json),
      BigInt(`0x${previous?.revision ?? 0}`),
    );
    this.revision = revisionOf(digest);
    this.length = (previous?.length ?? 0) - lengthOf(gone) + lengthOf(added);
    this.json = lazyJson(entries);
  }

  /** The body of `GET /api/v1/data`, after any `extra` fields. */
  body(extra: object = {}): string {
    return `${JSON.stringify({ ...extra, revision: this.revision }).slice(0, -1)},"data":${this.json()}}`;
  }
}

export function digestOf(json: string): bigint {
  return BigInt(`0x${hash('sha256', json).slice(0, revisionDigits)}`);
}

export function revisionOf(digest: bigint): string {
  return digest.toString(16).padStart(revisionDigits, '0');
}

function lengthOf(entries: readonly Entry[]): number {
  return entries.reduce((sum, { json }) => sum + json.length, 0);
}

/** Apart from the constructor, so that it does not keep the previous revision alive. */
function lazyJson(entries: ForkedMap<Entry>): () => string {
  return lazy(() => {
    const sorted = entries.values().sort((a, b) => (a.id < b.id ? -1 : 1));
    return `{${sorted.map(({ json }) => json).join(',')}}`;
  });
}
