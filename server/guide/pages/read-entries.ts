/** Reads each `guideEntry` prototype, and finds the page that it names. */

import { posix } from 'node:path';
import { guideDiagnostic } from '../../../shared/codes/guide.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { isUnknown } from '../../../shared/value.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { prototypeView, type View, writtenView } from '../../game/components/view.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { recorded } from '../../game/reads/recorded.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlList, YamlScalar } from '../../game/yaml/nodes.ts';
import { listedPages, whyNotPage } from './page-file.ts';

/** A YAML scalar as plain data. */
export interface WrittenText {
  readonly text: string;
  readonly quoted: boolean;
  readonly location: SourceLocation;
}

/** An entry as it is written, before it has a place in the tree. */
export interface WrittenEntry {
  readonly id: string;
  /** A Fluent id. */
  readonly name: string;
  readonly file: SourceFile | undefined;
  /** Where the entry names a file that is not a page, and so has no `file`: its path. For writers only. */
  readonly refusedPath?: string | undefined;
  readonly filterEnabled: boolean;
  readonly ruleEntry: boolean;
  readonly priority: number | undefined;
  readonly listed: readonly WrittenText[];
  /** Undefined for a page of a project that has no entries. */
  readonly prototype: Prototype | undefined;
}

/** Each field's type, for a project with no C# to give it, and what a message calls that. */
const fields = {
  name: { type: 'string', expected: 'a Fluent id' },
  text: { type: 'string', expected: 'the path of a page' },
  filterEnabled: { type: 'bool', expected: 'true or false' },
  ruleEntry: { type: 'bool', expected: 'true or false' },
  priority: { type: 'int', expected: 'a whole number' },
};

export interface WrittenEntries {
  readonly entries: readonly WrittenEntry[];
  readonly diagnostics: readonly Diagnostic[];
}

export const writtenEntries = shared((snapshot: Snapshot) => new Resumable(readEntries(snapshot)));

function* readEntries(snapshot: Snapshot): Steps<WrittenEntries> {
  const entries: WrittenEntry[] = [];
  const diagnostics: Diagnostic[] = [];
  for (const prototype of snapshot.prototypes.ofKind('guideEntry')) {
    if (!prototype.abstract) entries.push(readEntry(snapshot, prototype, diagnostics));
    yield;
  }
  return { entries, diagnostics };
}

/** What an entry's own YAML says. */
interface EntryFields {
  readonly entry: Omit<WrittenEntry, 'file' | 'refusedPath' | 'prototype'>;
  readonly text: WrittenText | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

const fieldsOf = recorded('guide-entry', (snapshot: Snapshot, id: string) => {
  const prototype = snapshot.prototypes.get('guideEntry', id);
  return prototype && readFields(snapshot, prototype);
});

function readEntry(snapshot: Snapshot, prototype: Prototype, diagnostics: Diagnostic[]): WrittenEntry {
  const read = fieldsOf(snapshot, prototype.id) ?? readFields(snapshot, prototype);
  diagnostics.push(...read.diagnostics);
  return {
    ...read.entry,
    prototype,
    ...(read.text ? findFile(snapshot, prototype.id, read.text, diagnostics) : { file: undefined }),
  };
}

function readFields(source: Snapshot, prototype: Prototype): EntryFields {
  const { id, own } = prototype;
  const diagnostics: Diagnostic[] = [];
  const typed = prototypeView(source, prototype);
  // A fault in the entry's C# or among its parents is reported elsewhere, and must not cost readers the page.
  const fieldAt = (key: string, type: string): View => {
    const field = typed.get(key, { type });
    return isUnknown(field.value()) ? writtenView(source, prototype).get(key, { type }) : field;
  };
  const read = <T>(key: keyof typeof fields, take: (field: View) => T | undefined): T | undefined => {
    const { type, expected } = fields[key];
    const field = fieldAt(key, type);
    const value = take(field);
    if (value !== undefined || (!field.node && type !== 'string')) return value;
    const message = `The ${key} of guide entry ${id} ${field.node ? 'must be' : 'is missing: it should be'} ${expected}.`;
    diagnostics.push(
      guideDiagnostic('guide-entry-invalid', (field.node ?? own).location, message, { hint: `Set ${key}.` }),
    );
    return undefined;
  };
  const text = read('text', (field) => (someText(field) && field.node instanceof YamlScalar ? field.node : undefined));
  const entry = {
    id,
    // Only a priority that is written says that the entry is meant to be a root.
    priority: read('priority', (field) => field.node && field.number()),
    name: read('name', someText) ?? id,
    filterEnabled: read('filterEnabled', (field) => field.bool()) ?? false,
    ruleEntry: read('ruleEntry', (field) => field.bool()) ?? false,
    listed: readChildren(id, fieldAt('children', 'List<string>'), diagnostics).map(writtenText),
  };
  return { entry, text: text && writtenText(text), diagnostics };
}

function writtenText({ text, quoted, location }: YamlScalar): WrittenText {
  return { text, quoted, location };
}

function someText(field: View): string | undefined {
  const text = field.text();
  return text?.trim() ? text : undefined;
}

/** The path from the root for a path from the resources folder. Undefined if it leaves that, or names a hidden file. */
export function resourcePath({ project }: Snapshot, written: string): string | undefined {
  const path = posix.normalize(`./${written}`);
  return path.split('/').some((name) => name.startsWith('.')) ? undefined : posix.join(project.folders.resources, path);
}

function readChildren(id: string, children: View, diagnostics: Diagnostic[]): YamlScalar[] {
  const { node } = children;
  // The nodes, for their places. A list with one bad item is unknown to the reader, and its other items still count.
  const items = node instanceof YamlList ? node.items : [];
  const ids = items.filter((item) => item instanceof YamlScalar);
  if (node && (!(node instanceof YamlList) || ids.length < items.length)) {
    const message = `The children of guide entry ${id} must be a list of ids.`;
    diagnostics.push(
      guideDiagnostic('guide-entry-invalid', node.location, message, { hint: 'Write [First, Second].' }),
    );
  }
  return ids;
}

/** A page is still shown where only its spelling would stop the game. */
function findFile(
  snapshot: Snapshot,
  id: string,
  text: WrittenText,
  diagnostics: Diagnostic[],
): Pick<WrittenEntry, 'file' | 'refusedPath'> {
  const { files, project } = snapshot;
  const asWritten = (path: string): string => `/${posix.relative(`/${project.folders.resources}`, `/${path}`)}`;
  const report = (code: `guide-file-${'missing' | 'case' | 'not-page'}`, message: string, hint?: string): void => {
    const length = text.text.length + (text.quoted ? 2 : 0);
    diagnostics.push(guideDiagnostic(code, text.location, message, { length, hint }));
  };
  const path = resourcePath(snapshot, text.text.replaceAll('\\', '/'));
  if (path === undefined) {
    report(
      'guide-file-missing',
      `The path ${text.text} of ${id} leaves the resources folder or is hidden, and was not read.`,
    );
    return { file: undefined };
  }
  const file = files.get(path) ?? files.get(files.spellingOf(path) ?? path);
  const refusal = file && whyNotPage(snapshot, file);
  if (refusal) {
    report('guide-file-not-page', `Guide entry ${id} is not shown. ${refusal}`);
    return { file: undefined, refusedPath: file.path };
  }
  if (!file) {
    const pages = listedPages(snapshot).map((page) => asWritten(page.path));
    report('guide-file-missing', `There is no page at ${text.text}.`, didYouMean(nearestNames(text.text, pages, 1)));
  } else if (file.path !== path) {
    report('guide-file-case', `${text.text} differs from the file in letter case.`, `Write ${asWritten(file.path)}.`);
  } else if (project.kind === 'game' && (text.text.includes('\\') || !text.text.startsWith('/'))) {
    const message = 'The game finds a page only by a path that starts with / and has no backslash.';
    report('guide-file-missing', message, `Write ${asWritten(file.path)}.`);
  }
  return { file };
}
