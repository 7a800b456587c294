/**
 * Finds the text about a prototype that names what the prototype no longer uses: another prototype, such as its fuel,
 * or the value of an enum, such as the `HV` of `HVPower`.
 */
import { memoize } from '../../../../../shared/memoize.ts';
import type { Steps } from '../../../../base/resumable.ts';
import type { Prototype } from '../../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../../game/snapshot/snapshot.ts';
import { nodesEqual, YamlList, type YamlNode, YamlScalar } from '../../../../game/yaml/nodes.ts';
import type { Reference } from '../../../audit/sources/fields.ts';
import { type Holder, holdersOf } from '../../../audit/sources/holders.ts';
import { allPrototypes, NameIndex, prototypeNames } from '../../../audit/sources/names.ts';
import { referredTo } from '../../../audit/sources/reach.ts';
import { wordsIn } from '../../../audit/text/words.ts';
import { editedAncestor } from '../../../compare/cause.ts';
import type { Comparison } from '../../../compare/comparison.ts';
import { isSameName, readableName } from './name-changes.ts';
import { hasWords } from './old-names.ts';
import { namesIn, type Outcome, type Suspect, type TypedSentence } from './suspect.ts';

interface OldSetting {
  readonly outcome: Outcome;
  /** The words that a text would have for the value that took its place. */
  readonly newWords: string | undefined;
}

const enumMember = /^\p{Lu}[\p{L}\d]+$/u;

export function* oldSettingSuspects(comparison: Comparison, sentences: readonly TypedSentence[]): Steps<Suspect[]> {
  const { before, after } = comparison;
  const edited = new NameIndex<Prototype>();
  for (const prototype of allPrototypes(before)) {
    if (after.prototypes.get(prototype.kind, prototype.id) !== prototype)
      edited.add(readableName(before, prototype), prototype);
    yield;
  }
  const settingsOf = memoize((subject: Prototype) => oldSettings(comparison, subject));
  const suspects: Suspect[] = [];
  for (const sentence of sentences) {
    const { subjects, passage, text, isNew } = sentence;
    const named: Prototype[] = [];
    for (const { items } of [passage.headings[0] ?? '', text].flatMap((words) => namesIn(edited, words))) {
      const [only] = items.length === 1 ? items : [];
      const isMeant = only !== undefined && !(yield* borrowsItsName(before, only));
      named.push(...(isMeant ? items : items.filter((item) => subjects.includes(item))));
    }
    for (const subject of new Set([...subjects, ...named])) {
      for (const { start, end, items } of namesIn(settingsOf(subject), text)) {
        for (const { outcome, newWords } of items) {
          const evidence = {
            subject: subjects.includes(subject) ? 1 / subjects.length : 0,
            subjectNamed: named.includes(subject),
            replaced: newWords !== undefined,
            stillFits: newWords !== undefined && hasWords(newWords, text.slice(start, end)),
            newNameTyped: newWords !== undefined && hasWords(text, newWords),
            newlyTyped: isNew,
          };
          suspects.push({ sentence, start, end, outcome, evidence });
        }
      }
      yield;
    }
  }
  return suspects;
}

/** A store's listing is named after what it sells, and a text that has the name means that entity. */
function* borrowsItsName(snapshot: Snapshot, prototype: Prototype): Steps<boolean> {
  if (prototype.kind === 'entity') return false;
  const name = readableName(snapshot, prototype);
  const namings = (yield* prototypeNames(snapshot)).find(name).filter(({ words }) => words === wordsIn(name).length);
  return namings.some(({ items }) => items.some(({ kind }) => kind === 'entity'));
}

/** What the subject used and no longer does, by the words that a text would have for it. */
function oldSettings(comparison: Comparison, subject: Prototype): NameIndex<OldSetting> {
  const { before, after } = comparison;
  const index = new NameIndex<OldSetting>();
  const now = after.prototypes.get(subject.kind, subject.id);
  if (!now || now === subject || now.fault || subject.fault) return index;
  const isEdited = (part: string): boolean => {
    const [then, today] = [writtenFor(subject, part), writtenFor(now, part)];
    return then.length !== today.length || then.some((node, index) => !nodesEqual(node, today[index]));
  };
  // The C# type of an id is often tightened from `string` in the same change, so the kind of its prototype says more.
  const sortOf = (reference: Reference): string =>
    [...referredTo(before, reference), ...referredTo(after, reference)][0]?.kind ?? reference.typeName;
  const todays = holdersOf(after, now, isEdited);
  for (const holder of holdersOf(before, subject, isEdited)) {
    const today = todays.find(({ name }) => name === holder.name);
    if (!today) continue;
    const [left, arrived] = [onlyIn(holder, today), onlyIn(today, holder)];
    for (const reference of left) {
      const alike = (other: Reference): boolean => sortOf(other) === sortOf(reference);
      // Where several came and went, nothing says which took the place of which.
      const [successor] =
        left.filter(alike).length === 1 && arrived.filter(alike).length === 1 ? arrived.filter(alike) : [];
      const found = settingOf(comparison, subject, reference, successor);
      const names = today.contents.references.flatMap((other) => referredTo(after, other));
      if (!found || names.some((other) => hasWords(readableName(after, other), found.oldWords))) continue;
      if (hasWords(readableName(after, now), found.oldWords)) continue;
      const written = successor && writtenFor(now, holder.name).flatMap((node) => placeOf(node, successor.id) ?? [])[0];
      const cause = written?.location ?? editedAncestor(comparison, subject.kind, subject.id) ?? null;
      const outcome = { ...found.outcome, usedBy: `${subject.kind}.${subject.id}`, needs: null, cause };
      index.add(found.oldWords, { outcome, newWords: found.newWords });
    }
  }
  return index;
}

interface Setting {
  readonly outcome: Pick<Outcome, 'kind' | 'prototype' | 'change' | 'old' | 'new'>;
  readonly oldWords: string;
  readonly newWords: string | undefined;
}

function settingOf(
  { before, after }: Comparison,
  subject: Prototype,
  old: Reference,
  successor: Reference | undefined,
): Setting | undefined {
  const change = successor ? 'swapped' : 'removed';
  const [target] = referredTo(before, old);
  if (target) {
    const [fresh] = successor ? referredTo(after, successor) : [];
    const [oldWords, newWords] = [readableName(before, target), fresh && (readableName(after, fresh) || fresh.id)];
    // A link to another page is not something that a prototype uses.
    if (oldWords === '' || target.kind === 'guideEntry' || isSameName(oldWords, newWords ?? '')) return undefined;
    const outcome = { kind: target.kind, prototype: target.id, change, old: oldWords, new: newWords ?? null } as const;
    return { outcome, oldWords, newWords };
  }
  if (!successor || ![old, successor].every(({ id }) => enumMember.test(id))) return undefined;
  const outcome = { kind: subject.kind, prototype: subject.id, change, old: old.id, new: successor.id } as const;
  const [oldWords, newWords] = [wordsOnlyIn(old.id, successor.id), wordsOnlyIn(successor.id, old.id)];
  return oldWords === '' || newWords === '' ? undefined : { outcome, oldWords, newWords };
}

/** What a prototype and its ancestors write for a component or kind. Comparing that is quick, since it reads no C#. */
function writtenFor(prototype: Prototype, part: string): YamlNode[] {
  const { kind, ownComponentNames, parents } = prototype;
  const own = kind === 'entity' ? ownComponentNames.includes(part) && prototype.ownComponents.get(part) : prototype.own;
  return [...(own ? [own] : []), ...parents.flatMap((parent) => writtenFor(parent, part))];
}

function onlyIn({ contents }: Holder, other: Holder): Reference[] {
  const seen = new Set(other.contents.references.map(({ id }) => id));
  return contents.references.filter(({ id }) => !seen.has(id) && seen.add(id));
}

function wordsOnlyIn(identifier: string, other: string): string {
  const words = wordsIn(identifier).map(({ start, end }) => identifier.slice(start, end));
  return words.filter((word) => !hasWords(other, word)).join(' ');
}

/** The scalar that has this text, or the value whose key does. */
function placeOf(node: YamlNode | undefined, text: string): YamlNode | undefined {
  if (!node || node instanceof YamlScalar) return node?.text === text ? node : undefined;
  const [keyed, children] = node instanceof YamlList ? [undefined, node.items] : [node.get(text), node.values];
  return keyed ?? children.flatMap((child) => placeOf(child, text) ?? [])[0];
}
