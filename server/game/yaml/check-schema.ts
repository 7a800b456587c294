/** Checks one of our own YAML files against its schema, and gives each fault its line. */
import { z } from 'zod';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from './nodes.ts';

export type YamlPath = readonly PropertyKey[];

export interface SchemaFault {
  /** The key that is wrong or missing. */
  readonly path: YamlPath;
  /** What is written at that path or, for a missing key, the mapping that lacks it. */
  readonly node: YamlNode | undefined;
  readonly at: SourceLocation;
  /** Without a full stop. */
  readonly cause: string;
  readonly isUnknownKey: boolean;
  readonly hint?: string;
}

export function schemaFaults(root: YamlNode, schema: z.ZodType): SchemaFault[] {
  return (schema.safeParse(plainValue(root) ?? {}).error?.issues ?? []).flatMap((issue): SchemaFault[] => {
    if (issue.code !== 'unrecognized_keys') {
      const written = nodeAt(root, issue.path) ? issue.path : issue.path.slice(0, -1);
      return [{ ...placeOf(root, written), path: issue.path, cause: issue.message, isUnknownKey: false }];
    }
    const known = keysAt(schema, issue.path);
    return issue.keys.map((key) => {
      const path = [...issue.path, key];
      const hint = didYouMean(nearestNames(key, known)) ?? `The keys here are ${known.join(', ')}.`;
      return { ...placeOf(root, path), path, cause: `Unknown key "${key}"`, isUnknownKey: true, hint };
    });
  });
}

/** A key with nothing after it counts as absent, as when all its entries are commented out. */
export function plainValue(node: YamlNode, dropped?: ReadonlySet<YamlNode | undefined>): unknown {
  if (dropped?.has(node)) return undefined;
  if (node instanceof YamlScalar) return node.text === '' && !node.quoted ? undefined : node.text;
  if (node instanceof YamlList) return node.items.map((item) => plainValue(item, dropped));
  const entries = node.entries().map(([key, value]) => [key, plainValue(value, dropped)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Nodes keep the places of values only, and a nested value starts on the line after its key. */
export function placeOf(root: YamlNode, path: YamlPath): Pick<SchemaFault, 'node' | 'at'> {
  const node = nodeAt(root, path);
  const { file, offset } = node ?? root;
  const key = path.at(-1);
  const keyOffset = typeof key === 'string' ? file.text.lastIndexOf(`${key}:`, offset - 1) : -1;
  return { node, at: file.locate(keyOffset < 0 ? offset : keyOffset) };
}

function nodeAt(root: YamlNode, path: YamlPath): YamlNode | undefined {
  return path.reduce<YamlNode | undefined>((node, step) => {
    if (node instanceof YamlList) return node.items[Number(step)];
    return node instanceof YamlMap ? node.get(String(step)) : undefined;
  }, root);
}

function keysAt(schema: unknown, path: YamlPath): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length === 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(path[0])], path.slice(1));
}
