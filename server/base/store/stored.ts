/** Like `cached`, but the result is also kept on disk, under the digest of the content that it was worked out from. */
import type { CacheOwner } from '../../../shared/cache.ts';
import { type NameIfPlain, type Plain, parsePlain, plainText } from './plain.ts';
import type { Store } from './store.ts';

/** Something whose whole content has a digest, such as one version of a file, or all the C# at one moment. */
export interface Digested extends CacheOwner {
  readonly store: Store | undefined;
  /** Tells it from others of its kind. */
  readonly path?: string;
  readonly digest: string;
  /** Whether a file changed between the taking of the digest and a later reading. Nothing is stored then. */
  readonly isSpoiled: boolean;
}

/** How a result that is not plain data becomes plain data, and comes back. */
export interface Packing<Owner, Result, Packed> {
  /** Undefined leaves this result unstored. */
  pack(result: Result, owner: Owner): (Packed & Plain<Packed>) | undefined;
  unpack(packed: Packed, owner: Owner): Result;
}

export interface Stored<Owner, Result> {
  (owner: Owner): Result;
  /** Takes a result that was worked out elsewhere, such as on another thread. */
  adopt(owner: Owner, result: Result): void;
}

/** @param name Of its table. `compute` must read nothing but its owner. */
export function stored<Owner extends Digested, Result>(
  name: NameIfPlain<Result>,
  compute: (owner: Owner) => Result,
): Stored<Owner, Result>;
export function stored<Owner extends Digested, Result, Packed>(
  name: string,
  compute: (owner: Owner) => Result,
  packing: Packing<Owner, Result, Packed>,
): Stored<Owner, Result>;
export function stored<Owner extends Digested, Result, Packed>(
  name: string,
  compute: (owner: Owner) => Result,
  packing?: Packing<Owner, Result, Packed>,
): Stored<Owner, Result> {
  const save = (owner: Owner, result: Result): Result => {
    if (!owner.store?.isOnDisk) return result;
    const packed = packing ? packing.pack(result, owner) : result;
    const text = packing && packed === undefined ? undefined : plainText(packed);
    const { digest, path = '' } = owner;
    if (text !== undefined && !owner.isSpoiled) owner.store.table(name).add(path, digest + text);
    return result;
  };
  const load = (owner: Owner): Result => {
    if (!owner.store?.isOnDisk) return compute(owner);
    const { digest, path = '', store } = owner;
    const versions = store.table(name).versions(path);
    const line = versions.find((version) => version.toString('latin1', 0, digest.length) === digest);
    if (line === undefined) return save(owner, compute(owner));
    const text = line.toString('utf8', digest.length);
    return packing ? packing.unpack(parsePlain(text), owner) : parsePlain(text);
  };
  return Object.assign((owner: Owner) => owner.cache.get(load, load, owner), {
    adopt: (owner: Owner, result: Result): void => void owner.cache.get(load, () => save(owner, result)),
  });
}
