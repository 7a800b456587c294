/** The numbers that a change altered at their source. Only a typed number that equalled one of them can have gone stale. */
import { mentioning } from '../../../game/csharp/file-index.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { concreteHolder } from '../sources/examples.ts';
import { constantHolders, type Holder, holdersOf } from '../sources/holders.ts';
import { allPrototypes } from '../sources/names.ts';
import { changeOf, editedPrototypes } from './field-change.ts';

/** Through how many files a changed constant is followed. */
const mostSteps = 3;
/** A default is the same in nearly all that have it, so a sample of each class's prototypes shows it. */
const mostSampled = 20;

/** As they were, each with only the fields that changed. */
export function editedHolders(comparison: Comparison): Holder[] {
  const { before, after } = comparison;
  const changed = (holders: readonly Holder[]): Holder[] =>
    holders.flatMap((holder) => {
      const fields = holder.contents.fields.filter((field) => {
        const change = changeOf(after, holder, field);
        return change && change.now?.value !== field.value;
      });
      return fields.length > 0 ? { ...holder, contents: { fields, references: [] } } : [];
    });
  const inYaml = editedPrototypes(comparison).flatMap((prototype) =>
    holdersOf(before, prototype).flatMap((own) => {
      // The descendant that speaks for an abstract parent may override the very field that changed.
      const concrete = concreteHolder(before, prototype, own.component);
      return [concrete ?? [], prototype.abstract ? own : []].flat();
    }),
  );

  const code = before.csharp.folders.flatMap(({ files }) => files);
  const touched = new Set(code.filter(({ path }) => comparison.changedFiles.has(path)));
  const constants: Holder[] = [];
  for (let step = 0, fresh = [...touched]; step < mostSteps && fresh.length > 0; step++) {
    const found = changed(fresh.flatMap(({ path }) => constantHolders(before, path)));
    constants.push(...found);
    const names = found.flatMap(({ contents }) => contents.fields.flatMap(({ keys }) => keys));
    const bases = step === 0 ? fresh.filter(holdsData).flatMap(classesIn) : [];
    const isUser = (file: SourceFile): boolean => holdsData(file) || /\bconst\b/.test(file.text);
    fresh = mentioning(code, ...names, ...bases).filter(
      (file) => !touched.has(file) && isUser(file) && touched.add(file),
    );
  }
  return [...constants, ...changed([...inYaml, ...holdersOfClasses(before, [...touched].flatMap(classesIn))])];
}

function holdsData({ text }: SourceFile): boolean {
  return /DataField|GuidebookData/.test(text);
}

/** A text search, which only chooses what to read. */
function classesIn({ text }: SourceFile): string[] {
  return text.match(/(?<=\b(?:class|struct|record) )\p{Lu}\w+/gu) ?? [];
}

/** Of components and kinds with these classes, and of the prototypes whose files pick one by `!type:`. */
function holdersOfClasses(snapshot: Snapshot, classes: readonly string[]): Holder[] {
  if (classes.length === 0) return [];
  const names = new Set(classes.map((name) => name.replace(/^Shared|(?:Component|Prototype)$/g, '').toLowerCase()));
  const tags = classes
    .filter((name) => !/(?:Component|Prototype|System|Event)$/.test(name))
    .map((name) => `!type:${name}`);
  const picks = new Map<SourceFile, boolean>();
  const sampled = new Map<string, number>();
  const isSampled = (name: string): boolean =>
    (sampled.set(name, (sampled.get(name) ?? 0) + 1).get(name) ?? 0) <= mostSampled;
  return allPrototypes(snapshot).flatMap((prototype) => {
    const parts = prototype.kind === 'entity' ? prototype.ownComponentNames : [undefined];
    const file = tags.length > 0 && prototype.kind !== 'entity' ? prototype.own.file : undefined;
    if (file && !picks.has(file))
      picks.set(
        file,
        tags.some((tag) => file.text.includes(tag)),
      );
    return parts
      .filter((part) => names.has((part ?? prototype.kind).toLowerCase()) || (file && picks.get(file)))
      .filter((part) => isSampled(part ?? prototype.kind))
      .flatMap((part) => concreteHolder(snapshot, prototype, part) ?? []);
  });
}
