/** YAML as the engine sees it: scalars are text until a type reads them, and an alias is the node that it names. */
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';

export type YamlNode = YamlScalar | YamlList | YamlMap;

abstract class Positioned {
  constructor(
    readonly file: SourceFile,
    readonly offset: number,
    /** As written, such as `!type:Explode`. */
    readonly tag: string | undefined,
  ) {}

  get location(): SourceLocation {
    return this.file.locate(this.offset);
  }

  /** The subclass that a `!type:Name` tag picks. */
  get typeName(): string | undefined {
    return this.tag?.startsWith('!type:') ? this.tag.slice('!type:'.length) : undefined;
  }
}

export class YamlScalar extends Positioned {
  constructor(
    file: SourceFile,
    offset: number,
    tag: string | undefined,
    readonly text: string,
    /** Written in single or double quotes. */
    readonly quoted: boolean,
  ) {
    super(file, offset, tag);
  }
}

export class YamlList extends Positioned {
  constructor(
    file: SourceFile,
    offset: number,
    tag: string | undefined,
    readonly items: readonly YamlNode[],
  ) {
    super(file, offset, tag);
  }
}

/** Keys and values are two arrays, not a Map: a checkout has over 100,000 of these, nearly all tiny. */
export class YamlMap extends Positioned {
  constructor(
    file: SourceFile,
    offset: number,
    tag: string | undefined,
    readonly keys: readonly string[],
    readonly values: readonly YamlNode[],
    /** Tags on keys, which only partial prototypes use. */
    readonly keyTags?: ReadonlyMap<string, string>,
  ) {
    super(file, offset, tag);
  }

  get(key: string): YamlNode | undefined {
    const index = this.keys.indexOf(key);
    return index < 0 ? undefined : this.values[index];
  }

  /** The text at `key`, if it is a scalar. */
  text(key: string): string | undefined {
    const node = this.get(key);
    return node instanceof YamlScalar ? node.text : undefined;
  }

  map(key: string): YamlMap | undefined {
    const node = this.get(key);
    return node instanceof YamlMap ? node : undefined;
  }

  /** The items at `key`; none if it is not a list. */
  items(key: string): readonly YamlNode[] {
    const node = this.get(key);
    return node instanceof YamlList ? node.items : [];
  }

  entries(): [string, YamlNode][] {
    return this.keys.map((key, index) => [key, this.values[index] as YamlNode]);
  }

  /** A map at the same place, with the same tag, that holds `entries` instead. */
  withEntries(entries: ReadonlyMap<string, YamlNode>): YamlMap {
    return new YamlMap(this.file, this.offset, this.tag, [...entries.keys()], [...entries.values()], this.keyTags);
  }
}

/** Equal in content, wherever they are written. As in the engine, a scalar's tag does not count. */
export function nodesEqual(a: YamlNode, b: YamlNode | undefined): boolean {
  if (a instanceof YamlScalar) return b instanceof YamlScalar && a.text === b.text;
  if (a instanceof YamlList) {
    if (!(b instanceof YamlList) || a.items.length !== b.items.length) return false;
    return a.items.every((item, index) => nodesEqual(item, b.items[index]));
  }
  if (!(b instanceof YamlMap) || a.tag !== b.tag || a.keys.length !== b.keys.length) return false;
  const others = new Map(b.entries());
  return a.entries().every(([key, value]) => nodesEqual(value, others.get(key)));
}
