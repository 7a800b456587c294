/**
 * One file's prototypes as written, with variants spelt out and nothing merged or inherited. Only their outlines are
 * kept, and one is parsed again if more is asked of it: holding every tree costs the collector more than parsing.
 */

import { cached } from '../../../shared/cache.ts';
import { prototypeDiagnostic } from '../../../shared/codes/prototypes.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { stored } from '../../base/store/stored.ts';
import type { SourceFile } from '../files/source-file.ts';
import { YamlList, YamlMap, type YamlNode } from '../yaml/nodes.ts';
import { type ParsedYaml, parseYaml } from '../yaml/parse-yaml.ts';
import { reparseMap } from '../yaml/quick-parser.ts';
import { type Outline, outlineOf, type PackedOutline, packOutline, unpackOutline } from './outline.ts';
import { VariantExpander } from './variants.ts';

/** What a definition is without its YAML. Lists are shorter than objects, and a checkout has some 20,000 of these. */
type Head = readonly [kind: string, id: string, offset: number, tag: string | null, kindTag: string | null];

export class Definition {
  readonly kind: string;
  readonly id: string;
  readonly offset: number;
  readonly tag: string | undefined;
  /** The tag on its `type`. */
  readonly kindTag: string | undefined;
  private kept: YamlMap | undefined;

  constructor(
    readonly file: SourceFile,
    head: Head,
    readonly outline: Outline,
    private readonly index: number,
    /** Whether it may be parsed without the rest of its file. */
    private readonly isQuick: boolean,
  ) {
    this.kind = head[0];
    this.id = head[1];
    this.offset = head[2];
    this.tag = head[3] ?? undefined;
    this.kindTag = head[4] ?? undefined;
  }

  get node(): YamlMap {
    this.kept ??= this.parseAlone() ?? (recentNodes(this.file)[this.index] as YamlMap);
    return this.kept;
  }

  release(): void {
    this.kept = undefined;
  }

  private parseAlone(): YamlMap | undefined {
    const node = this.isQuick ? reparseMap(this) : undefined;
    // A variant's id is not yet text.
    return node?.text('id') === this.id ? node : undefined;
  }
}

export interface PrototypeFile {
  readonly definitions: readonly Definition[];
  readonly broken: boolean;
  readonly hasInlineTags: boolean;
  readonly isQuick: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export function readPrototypeFile(file: SourceFile): PrototypeFile {
  // The bytes are kept, since prototypes are parsed later, perhaps after the disk has moved on.
  void file.readFault;
  return storedFile(file);
}

const storedFile = stored('prototypes', parseFile, {
  pack: ({ definitions, ...rest }: PrototypeFile) => ({
    ...rest,
    definitions: definitions.map(({ kind, id, offset, tag, kindTag, outline }): readonly [Head, PackedOutline] => [
      [kind, id, offset, tag ?? null, kindTag ?? null],
      packOutline(outline),
    ]),
  }),
  unpack: (packed, file) => ({
    ...packed,
    definitions: packed.definitions.map(
      (each, index) => new Definition(file, each[0], unpackOutline(each[1], file), index, packed.isQuick),
    ),
  }),
});

function parseFile(file: SourceFile): PrototypeFile {
  const { nodes, broken, diagnostics, isQuick = false } = readNodes(file);
  const definitions = nodes.map((node, index) => {
    const [kind, id] = [node.text('type') ?? '', node.text('id') ?? ''];
    const head: Head = [kind, id, node.offset, node.tag ?? null, node.get('type')?.tag ?? null];
    return new Definition(file, head, outlineOf(kind, id, node), index, isQuick);
  });
  return { definitions, broken, hasInlineTags: file.text.includes('!guidebook'), isQuick, diagnostics };
}

/** Held weakly, so that the prototypes that nobody asks for are let go. */
const lastParse = cached((_file: SourceFile): { nodes?: WeakRef<readonly YamlMap[]> } => ({}));

function recentNodes(file: SourceFile): readonly YamlMap[] {
  const last = lastParse(file);
  const nodes = last.nodes?.deref() ?? readNodes(file).nodes;
  last.nodes = new WeakRef(nodes);
  return nodes;
}

function readNodes(file: SourceFile): Omit<ParsedYaml, 'documents'> & { nodes: YamlMap[] } {
  const parsed = parseYaml(file);
  const diagnostics = [...parsed.diagnostics];
  const nodes: YamlMap[] = [];
  const variants = new VariantExpander(diagnostics);
  const refuse = (node: YamlNode, message: string): void => {
    diagnostics.push(prototypeDiagnostic('prototype-invalid', node.location, message));
  };
  const take = (node: YamlMap): void => {
    const kind = node.text('type');
    if (!kind) refuse(node, 'This prototype has no `type`.');
    else if (node.text('id') === undefined) refuse(node.get('id') ?? node, `This ${kind} prototype has no \`id\`.`);
    else nodes.push(node);
  };
  for (const document of parsed.documents) {
    if (!(document instanceof YamlList)) {
      refuse(document, 'The document is not a list of prototypes: is a leading `-` missing?');
      continue;
    }
    for (const item of document.items) {
      if (item instanceof YamlMap) variants.expand(item).forEach(take);
      else refuse(item, 'This list item is not a prototype.');
    }
  }
  return { nodes, broken: parsed.broken, isQuick: parsed.isQuick, diagnostics };
}
