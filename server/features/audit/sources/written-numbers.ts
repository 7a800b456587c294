/** Where in the project's text a number is written. This only chooses what to read: the typed reader gives the values. */
import type { Steps } from '../../../base/resumable.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlList, type YamlNode, YamlScalar } from '../../../game/yaml/nodes.ts';
import { steppedDataCache } from './caches.ts';
import { codeMembers } from './code-members.ts';
import { concreteHolder } from './examples.ts';
import { isPresentation } from './fields.ts';
import { constantHolders, type Holder } from './holders.ts';
import { allPrototypes } from './names.ts';
import { holdersOfTopic, topicOfClass } from './topics.ts';

export interface Sighting {
  /** The names around the number: ids, keys, or a line of C#. */
  readonly words: string;
  /** The component, kind or file. */
  readonly group: string;
  holders(snapshot: Snapshot): Holder[];
}

const secondsIn: Readonly<Record<string, number>> = { m: 60, h: 3600 };

export function sizeKey(value: number): string {
  return Math.abs(value).toPrecision(6);
}

/** By `sizeKey`. It reads more than skeletons, so no recorded result may use it. */
export const writtenNumbers = steppedDataCache(function* (snapshot: Snapshot): Steps<Map<string, Sighting[]>> {
  const index = new Map<string, Sighting[]>();
  const add = (value: number, sighting: Sighting): unknown =>
    index.get(sizeKey(value))?.push(sighting) ?? index.set(sizeKey(value), [sighting]);
  for (const prototype of allPrototypes(snapshot)) {
    const parts = prototype.kind === 'entity' ? prototype.ownComponents : new Map([[undefined, prototype.own]]);
    for (const [component, data] of parts) {
      if (isPresentation(component ?? '')) continue;
      const group = component ?? prototype.kind;
      const holders = (source: Snapshot): Holder[] => [concreteHolder(source, prototype, component) ?? []].flat();
      visit(data, `${prototype.id} ${group}`, (value, words) => add(value, { words, group, holders }));
    }
    yield;
  }
  for (const file of snapshot.csharp.folders.flatMap(({ side, files }) => (side === 'client' ? [] : files))) {
    for (const { owner, name, initial, isStatic } of codeMembers(file)) {
      const holders = (source: Snapshot): Holder[] => {
        const topic = topicOfClass(source, owner);
        return isStatic ? constantHolders(source, file.path) : topic ? holdersOfTopic(source)(topic) : [];
      };
      if (initial !== undefined) add(initial, { words: `${owner} ${name}`, group: owner, holders });
    }
    yield;
  }
  return index;
});

function visit(node: YamlNode, words: string, found: (value: number, words: string) => void): void {
  const note = (text: string, around: string): void => {
    const [, digits, unit = ''] = /^(-?\d*\.?\d+)([smh]?)$/.exec(text) ?? [];
    if (digits) found(Number(digits) * (secondsIn[unit] ?? 1), around);
  };
  if (node instanceof YamlScalar) note(node.text, words);
  else if (node instanceof YamlList) for (const item of node.items) visit(item, words, found);
  else {
    for (const [key, value] of node.entries()) {
      if (value instanceof YamlScalar) note(key, `${words} ${value.text}`);
      visit(value, `${words} ${key}`, found);
    }
  }
}
