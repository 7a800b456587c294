/** Reads `protodata.facts.yml`. A wrong entry is reported at its line and left out; the others still count. */
import { cached } from '../../../../shared/cache.ts';
import { pageDiagnostic } from '../../../../shared/codes/pages.ts';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { FactSource } from '../../../../shared/page/write-fact.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { plainValue, schemaFaults } from '../../../game/yaml/check-schema.ts';
import { YamlMap, type YamlNode } from '../../../game/yaml/nodes.ts';
import { parseYaml } from '../../../game/yaml/parse-yaml.ts';
import type { Anchor } from './anchor.ts';
import { entrySchema, factsFileName, factsSchema, groupSchema } from './facts-schema.ts';

/** The entries of one page, YAML file or Fluent file. */
export interface Group {
  readonly file: string;
  readonly page?: string | undefined;
  readonly exact?: boolean | undefined;
}

export interface Entry {
  readonly group: Group;
  readonly anchor: Anchor;
  /** Undefined if the number is ruled out. */
  readonly fact: FactSource | undefined;
  readonly node: YamlMap;
  /** Of its group in the file, and of itself in the group. */
  readonly position: readonly [group: number, entry: number];
}

export interface FactsFile {
  readonly file: SourceFile;
  readonly entries: readonly Entry[];
  /** With any of these errors the file is broken, and is never written. */
  readonly diagnostics: readonly Diagnostic[];
}

const noFile = SourceFile.fromText(factsFileName, '');

export function factsFileOf({ files }: Pick<Snapshot, 'files'>): FactsFile {
  const file = files.get(factsFileName);
  return file ? readFacts(file) : { file: noFile, entries: [], diagnostics: files.diagnosticsBelow(factsFileName) };
}

export const readFacts = cached((file: SourceFile): FactsFile => {
  const parsed = parseYaml(file);
  const [root, second] = parsed.documents;
  const hint = 'Mend it by hand: no command writes this file while it has an error.';
  // The usual hints speak of the game, which never reads this file.
  const diagnostics: Diagnostic[] = parsed.diagnostics.map((each) => ({ ...each, severity: 'error', hint }));
  if (!root) return { file, entries: [], diagnostics };
  if (second) diagnostics.push(pageDiagnostic('fact-invalid', second.location, 'This is a second document.', { hint }));
  const faults = schemaFaults(root, factsSchema);
  for (const fault of faults) {
    const key = fault.path.findLast((step) => typeof step === 'string');
    const message = fault.isUnknownKey || key === 'numbers' || !key ? fault.cause : `${key}: ${fault.cause}`;
    const sentence = `${message.replace(/^an? /, (article) => `A${article.slice(1)}`)}.`;
    diagnostics.push(pageDiagnostic('fact-invalid', fault.at, sentence, { hint: fault.hint ?? hint }));
  }
  const isReadable = root instanceof YamlMap && !faults.some(({ path }) => path[0] === 'version');
  return { file, entries: isReadable ? root.items('files').flatMap(entriesOf) : [], diagnostics };
});

function entriesOf(groupNode: YamlNode, groupIndex: number): Entry[] {
  if (!(groupNode instanceof YamlMap)) return [];
  const head = groupNode.withEntries(new Map(groupNode.entries().filter(([key]) => key !== 'numbers')));
  const group = groupSchema.safeParse(plainValue(head)).data;
  return groupNode.items('numbers').flatMap((node, index): Entry | [] => {
    const written = entrySchema.safeParse(plainValue(node)).data;
    if (!group || !written || !(node instanceof YamlMap)) return [];
    const { fact: expression, within, is, nofact: _, ...anchor } = written;
    const fact = expression === undefined ? undefined : { expression, within, is };
    return { group, anchor, fact, node, position: [groupIndex, index] };
  });
}
