/** Why the dictionary has no value at a path. */
import type { TagCode } from '../codes/tags.ts';
import { didYouMean, nearestNames } from '../nearest-names.ts';
import { type Data, ownEntry, type ValuePath } from '../value.ts';

export interface MissingValue {
  readonly code: TagCode;
  /** The first part of the path that is wrong. */
  readonly part: keyof ValuePath;
  readonly message: string;
  readonly hint?: string;
  /** Names to try in place of that part. */
  readonly nearest: readonly string[];
}

/** The dictionary holds only tagged members, so alone it can say no more than which part is absent. */
export function absentPart(data: Data, path: ValuePath, suggests: boolean): MissingValue {
  const components = ownEntry(data, path.prototype);
  const members = ownEntry(components, path.component);
  const missing = (code: TagCode, part: keyof ValuePath, among: object, message: string): MissingValue => {
    const nearest = suggests ? nearestNames(path[part], Object.keys(among)) : [];
    return { code, part, message, hint: didYouMean(nearest), nearest };
  };
  if (!components) {
    return missing('tag-unknown-prototype', 'prototype', data, `No prototype "${path.prototype}" has tagged values.`);
  }
  if (!members) {
    const message = `${path.prototype} has no component "${path.component}" with tagged values.`;
    return missing('tag-missing-component', 'component', components, message);
  }
  return missing('tag-unknown-member', 'member', members, `${path.component} has no tagged member "${path.member}".`);
}
