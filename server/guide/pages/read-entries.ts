/** Reads each `guideEntry` prototype, and finds the page that it names. */
import { posix } from 'node:path';
import { guideDiagnostic } from '../../../shared/codes/guide.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlList, type YamlMap, YamlScalar } from '../../game/yaml/nodes.ts';

/** An entry as it is written, before it has a place in the tree. */
export interface WrittenEntry {
  readonly id: string;
  /** A Fluent id. */
  readonly name: string;
  readonly file: SourceFile | undefined;
  readonly filterEnabled: boolean;
  readonly ruleEntry: boolean;
  readonly priority: number | undefined;
  readonly listed: readonly YamlScalar[];
  /** Undefined for a page of a project that has no entries. */
  readonly prototype: Prototype | undefined;
}

const truth = { pattern: /^\s*(true|false)\s*$/i, expected: 'true or false' };
const scalarFields = {
  name: { pattern: /\S/, expected: 'a Fluent id' },
  text: { pattern: /\S/, expected: 'the path of a page' },
  filterEnabled: truth,
  ruleEntry: truth,
  priority: { pattern: /^\s*[+-]?\d{1,10}\s*$/, expected: 'a whole number' },
};

export function readEntries(snapshot: Snapshot, diagnostics: Diagnostic[]): WrittenEntry[] {
  const prototypes = snapshot.prototypes.ofKind('guideEntry').filter(({ abstract }) => !abstract);
  return prototypes.map((prototype) => {
    const fields = snapshot.fields(prototype);
    const read = (key: keyof typeof scalarFields): YamlScalar | undefined =>
      readScalar(prototype, fields, key, diagnostics);
    const text = read('text');
    const priority = read('priority');
    return {
      id: prototype.id,
      name: read('name')?.text ?? prototype.id,
      file: text && findFile(snapshot, text, diagnostics),
      filterEnabled: /true/i.test(read('filterEnabled')?.text ?? ''),
      ruleEntry: /true/i.test(read('ruleEntry')?.text ?? ''),
      priority: priority && Number(priority.text),
      listed: readChildren(prototype, fields, diagnostics),
      prototype,
    };
  });
}

/** The path from the root for a path from the resources folder. Undefined if it leaves that, or names a hidden file. */
export function resourcePath({ project }: Snapshot, written: string): string | undefined {
  const path = posix.normalize(`./${written}`);
  return path.split('/').some((name) => name.startsWith('.')) ? undefined : posix.join(project.folders.resources, path);
}

function readScalar(
  { id, own }: Prototype,
  fields: YamlMap,
  key: keyof typeof scalarFields,
  diagnostics: Diagnostic[],
): YamlScalar | undefined {
  const node = fields.get(key);
  const { pattern, expected } = scalarFields[key];
  if (node instanceof YamlScalar && pattern.test(node.text)) return node;
  if (node || key === 'name' || key === 'text') {
    const message = `The ${key} of guide entry ${id} ${node ? 'must be' : 'is missing: it should be'} ${expected}.`;
    diagnostics.push(guideDiagnostic('guide-entry-invalid', (node ?? own).location, message, { hint: `Set ${key}.` }));
  }
  return undefined;
}

function readChildren({ id }: Prototype, fields: YamlMap, diagnostics: Diagnostic[]): YamlScalar[] {
  const node = fields.get('children');
  const items = fields.items('children');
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
function findFile(snapshot: Snapshot, text: YamlScalar, diagnostics: Diagnostic[]): SourceFile | undefined {
  const { files, project } = snapshot;
  const asWritten = (path: string): string => `/${posix.relative(`/${project.folders.resources}`, `/${path}`)}`;
  const report = (code: 'guide-file-missing' | 'guide-file-case', message: string, hint?: string): void => {
    const length = text.text.length + (text.quoted ? 2 : 0);
    diagnostics.push(guideDiagnostic(code, text.location, message, { length, hint }));
  };
  const path = resourcePath(snapshot, text.text.replaceAll('\\', '/'));
  if (path === undefined) {
    report('guide-file-missing', `The path ${text.text} leaves the resources folder or is hidden, and was not read.`);
    return undefined;
  }
  const file = files.get(path) ?? files.get(files.spellingOf(path) ?? path);
  if (!file) {
    const pages = files.list(project.folders.guidebook, '.xml').map((page) => asWritten(page.path));
    report('guide-file-missing', `There is no page at ${text.text}.`, didYouMean(nearestNames(text.text, pages, 1)));
  } else if (file.path !== path) {
    report('guide-file-case', `${text.text} differs from the file in letter case.`, `Write ${asWritten(file.path)}.`);
  } else if (project.kind === 'game' && (text.text.includes('\\') || !text.text.startsWith('/'))) {
    const message = 'The game finds a page only by a path that starts with / and has no backslash.';
    report('guide-file-missing', message, `Write ${asWritten(file.path)}.`);
  }
  return file;
}
