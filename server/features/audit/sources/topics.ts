/**
 * Rules, settings and constants have no picture to embed and no name that players see. A sentence about one is known
 * only by its words: "skipping a bounty" for `StationCargoBountyDatabase`. This looks such holders up by those words.
 */
import { groupBy } from '../../../../shared/group-by.ts';
import { memoizeText } from '../../../../shared/memoize.ts';
import type { Steps } from '../../../base/resumable.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { rootsOf } from '../text/words.ts';
import { dataCache, dataCacheBy, steppedDataCache } from './caches.ts';
import { codeMembers, folderWords } from './code-members.ts';
import { byInheritorCount, typicalHolders } from './examples.ts';
import { isPresentation } from './fields.ts';
import { constantHolders, entitiesByComponent, type Holder, initialValueHolders, kindHolder } from './holders.ts';
import { allPrototypes, nameRoots } from './names.ts';
import { WordIndex } from './word-index.ts';

/** A component, a kind of prototype, or the constants of one file. */
export interface Topic {
  /** The entities that have it, if it is a component. */
  readonly entities?: ReadonlySet<Prototype>;
  readonly component?: string;
  /** Call it through `holdersOfTopic`, which keeps the result. */
  read(snapshot: Snapshot): Holder[];
}

export const holdersOfTopic = dataCacheBy((snapshot: Snapshot, topic: Topic) => topic.read(snapshot));

export interface Topics {
  /** An entry for each member that holds a number, with the number that it starts as. */
  readonly members: WordIndex<{ readonly topic: Topic; readonly initial?: number | undefined }>;
  readonly kinds: WordIndex<Topic>;
  readonly prototypes: WordIndex<Prototype>;
  /** The systems, whose methods may hold a number. */
  readonly systems: WordIndex<SourceFile>;
}

export const topicsOf = steppedDataCache(function* (snapshot: Snapshot): Steps<Topics> {
  const topics: Topics = {
    members: new WordIndex(),
    kinds: new WordIndex(),
    prototypes: new WordIndex(),
    systems: new WordIndex(),
  };
  const words = memoizeText(rootsOf);
  for (const prototype of allPrototypes(snapshot)) {
    if (!prototype.abstract) topics.prototypes.add(prototype, [...new Set(nameRoots(snapshot)(prototype).flat())]);
    yield;
  }
  for (const [name, topic] of dataTopics(snapshot)) {
    if (topic.component) topics.members.add({ topic }, words(name));
    else topics.kinds.add(topic, words(name));
  }
  for (const file of snapshot.csharp.folders.flatMap(({ side, files }) => (side === 'client' ? [] : files))) {
    if (isPresentation(file.path)) continue;
    const folder = folderWords(file.path);
    const constants: Topic = { read: (source) => constantHolders(source, file.path) };
    for (const [owner, members] of groupBy(codeMembers(file), (member) => member.owner)) {
      const unattached: Topic = { read: (source) => initialValueHolders(source, file, owner) };
      const own = topicOfClass(snapshot, owner) ?? (/(?:Component|System)$/.test(owner) ? unattached : undefined);
      for (const { name, summary, initial, isStatic } of members) {
        const topic = isStatic ? constants : own;
        if (topic)
          topics.members.add({ topic, initial }, rootsOf(`${shortName(owner)} ${name}`), [...summary, ...folder]);
      }
    }
    const system = /(\w+)System(\.\w+)?\.cs$/.exec(file.path);
    if (system) topics.systems.add(file, rootsOf(`${shortName(system[1] ?? '')} ${system[2] ?? ''}`), folder);
    yield;
  }
  return topics;
});

/** The component or the kind that a C# class stands for. */
export function topicOfClass(snapshot: Snapshot, className: string): Topic | undefined {
  const name = shortName(className);
  if (className.endsWith('Component')) return dataTopics(snapshot).get(name);
  return className.endsWith('Prototype')
    ? dataTopics(snapshot).get(name.charAt(0).toLowerCase() + name.slice(1))
    : undefined;
}

function shortName(className: string): string {
  return className.replace(/^Shared|(?:Component|Prototype|System|CVars)$/g, '');
}

/** By the name of the component or the kind. */
const dataTopics = dataCache((snapshot: Snapshot) => {
  const topics = new Map<string, Topic>();
  const typical = (source: Snapshot, prototypes: readonly Prototype[], component?: string): Holder[] =>
    typicalHolders(source, byInheritorCount(source, prototypes), component);
  for (const [component, entities] of entitiesByComponent(snapshot)) {
    if (!isPresentation(component))
      topics.set(component, {
        component,
        entities: new Set(entities),
        read: (source) => typical(source, entities, component),
      });
  }
  for (const kind of snapshot.prototypes.kinds().filter((each) => each !== 'entity')) {
    topics.set(kind, {
      read: (source) => [kindHolder(source, kind), ...typical(source, snapshot.prototypes.ofKind(kind))],
    });
  }
  return topics;
});
