/** Finds, in any checkout, files whose saving changes values: leaves, a root parent and a C# constant. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '../client/index.ts';
import type { SourceFile } from '../server/game/files/source-file.ts';
import type { Prototype } from '../server/game/prototypes/prototype.ts';
import { loadSnapshot, type Origin, type Snapshot, type ValuePath } from '../server/index.ts';

export interface Edit {
  readonly name: string;
  /** A value that the edit changes. */
  readonly path: ValuePath;
  /** Writes the file with a number that it has not held before. */
  save(): void;
  undo(): void;
}

export interface Edits {
  readonly leaf: Edit;
  /** Three more like `leaf`, spread over the prototypes. */
  readonly others: readonly Edit[];
  readonly rootParent: Edit;
  readonly constant: Edit;
}

interface Traced {
  readonly path: ValuePath;
  readonly origin: Origin;
}

let nextNumber = 1001;

export async function findEdits(root: string): Promise<Edits> {
  const snapshot = await loadSnapshot(root);
  const traced = tracedFloats(snapshot);
  const own = traced.filter(({ origin }) => origin.kind === 'yaml' && origin.through.length === 1);
  const leaf = own[Math.floor(own.length / 2)];
  const constants = traced.flatMap(({ path, origin }) => inputsOf(origin).map((input) => ({ path, origin: input })));
  const constant = constants.find(({ origin }) => /\bconst\b[^=]*= *[\d.]+f?;/.test(lineOf(snapshot, origin)));
  if (!leaf || !constant)
    throw new Error('The checkout needs a tagged float set in YAML, and one that reads a constant.');
  return {
    leaf: numberEdit(snapshot, leaf),
    others: [0.2, 0.4, 0.8].map((share) => numberEdit(snapshot, own[Math.floor(own.length * share)] ?? leaf)),
    rootParent: rootParentEdit(snapshot, leaf),
    constant: numberEdit(snapshot, constant),
  };
}

/** Milliseconds from just before the write until the client has the new value. */
export function timeSave(client: Client, { name, path, save }: Edit): Promise<number> {
  return new Promise((resolve, reject) => {
    const before = client.text(path);
    const started = performance.now();
    const deadline = setTimeout(() => reject(new Error(`Saving ${name} changed no value.`)), 60_000);
    const stop = client.subscribe(() => {
      if (client.text(path) === before) return;
      resolve(performance.now() - started);
      clearTimeout(deadline);
      stop();
    });
    save();
  });
}

function tracedFloats(snapshot: Snapshot): Traced[] {
  const paths = snapshot.prototypes
    .ofKind('entity')
    .flatMap(({ id: prototype }) =>
      Object.entries(snapshot.dictionary.entries.get(prototype)?.data ?? {}).flatMap(([component, members]) =>
        Object.entries(members).flatMap(([member, { type }]) =>
          type === 'float' ? [{ prototype, component, member }] : [],
        ),
      ),
    );
  return paths.flatMap((path) => {
    const origin = snapshot.read(path)?.origin();
    return origin ? [{ path, origin }] : [];
  });
}

function inputsOf({ inputs = [] }: Origin): Origin[] {
  return inputs.flatMap((input) => [input, ...inputsOf(input)]);
}

function fileOf({ files }: Snapshot, { at }: Origin): SourceFile {
  return files.get(at.file) as SourceFile;
}

function lineOf(snapshot: Snapshot, origin: Origin): string {
  return fileOf(snapshot, origin).lines.line(origin.at.line);
}

function lineEdit(
  { files }: Snapshot,
  file: SourceFile,
  line: number,
  rewrite: (text: string) => string,
): Pick<Edit, 'save' | 'undo'> {
  const lines = file.text.split('\n');
  const diskPath = join(files.root, file.path);
  return {
    save: () => writeFileSync(diskPath, lines.with(line - 1, rewrite(lines[line - 1] ?? '')).join('\n')),
    undo: () => writeFileSync(diskPath, file.bytes),
  };
}

function withNewNumber(line: string): string {
  return line.replace(/([:=] *)-?[\d.]+/, `$1${nextNumber++}`);
}

function numberEdit(snapshot: Snapshot, { path, origin }: Traced): Edit {
  const file = fileOf(snapshot, origin);
  return { name: file.path, path, ...lineEdit(snapshot, file, origin.at.line, withNewNumber) };
}

/** Root parents have no tagged component, so this gives one to the parent with the most descendants: every descendant's value changes. */
function rootParentEdit(snapshot: Snapshot, leaf: Traced): Edit {
  const { component } = leaf.path;
  const offspring = new Map<Prototype, Prototype[]>();
  for (const entity of snapshot.prototypes.ofKind('entity')) {
    if (entity.abstract || snapshot.componentData(entity, component)) continue;
    const ancestors = new Set(entity.parents);
    for (const ancestor of ancestors) {
      for (const parent of ancestor.parents) ancestors.add(parent);
      offspring
        .set(ancestor, offspring.get(ancestor) ?? [])
        .get(ancestor)
        ?.push(entity);
    }
  }
  const [largest] = [...offspring]
    .filter(([parent]) => parent.ownComponents.size > 0)
    .sort((a, b) => b[1].length - a[1].length);
  const [first] = largest?.[0].ownComponents.values() ?? [];
  if (!largest || !first) throw new Error('The checkout needs a parent with components.');
  const [parent, descendants] = largest;
  const indent = ' '.repeat(first.location.column - 3);
  const field = lineOf(snapshot, leaf.origin).trim();
  const addComponent = (line: string): string =>
    `${indent}- type: ${component}\n${indent}  ${withNewNumber(field)}\n${line}`;
  return {
    name: `${parent.id}, ${descendants.length} descendants`,
    path: { ...leaf.path, prototype: descendants[0]?.id ?? '' },
    ...lineEdit(snapshot, first.file, first.location.line, addComponent),
  };
}
