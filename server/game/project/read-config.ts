/** Reads `protodata.yml`. A wrong setting is reported at its line and dropped; the others still apply. */
import { z } from 'zod';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import { allCodes } from '../../../shared/codes/index.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { SourceFile } from '../files/source-file.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';
import { type Config, configSchema } from './config-schema.ts';

export interface ReadConfig {
  readonly config: Config;
  readonly declarations: readonly YamlMap[];
  readonly broken: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

type Path = readonly PropertyKey[];

export function readConfig(file: SourceFile): ReadConfig {
  const parsed = parseYaml(file);
  const [root] = parsed.documents;
  if (!root) return { config: {}, declarations: [], broken: parsed.broken, diagnostics: parsed.diagnostics };
  const diagnostics = [...parsed.diagnostics];
  const dropped = new Set<YamlNode | undefined>();
  const report = (path: Path, message: string, hint?: string): void => {
    const node = nodeAt(root, path);
    dropped.add(node);
    diagnostics.push(fileDiagnostic('config-invalid', keyLocation(node ?? root, path), message, { hint }));
  };

  for (const issue of configSchema.safeParse(toPlain(root, dropped) ?? {}).error?.issues ?? []) {
    if (issue.code !== 'unrecognized_keys') {
      const path = nodeAt(root, issue.path) ? issue.path : issue.path.slice(0, -1);
      report(path, `${issue.path.join('.') || 'The file'}: ${issue.message}.`);
      continue;
    }
    const known = keysAt(configSchema, issue.path);
    for (const key of issue.keys) {
      const hint = didYouMean(nearestNames(key, known)) ?? `The keys here are ${known.join(', ')}.`;
      report([...issue.path, key], `Unknown key "${key}".`, hint);
    }
  }
  const severities = nodeAt(root, ['severities']);
  for (const code of severities instanceof YamlMap ? severities.keys : []) {
    // A program's own checks name their codes with a prefix, as in `fork/no-lore`.
    if (Object.hasOwn(allCodes, code) || code.includes('/')) continue;
    report(['severities', code], `Unknown code "${code}".`, didYouMean(nearestNames(code, Object.keys(allCodes))));
  }

  const settings = toPlain(root, dropped) as Record<string, unknown> | undefined;
  const config = configSchema.safeParse({ ...settings, declarations: undefined }).data ?? {};
  const declarations = (root instanceof YamlMap ? root.items('declarations') : []).filter(
    (node): node is YamlMap => node instanceof YamlMap && !dropped.has(node),
  );
  return { config, declarations, broken: false, diagnostics };
}

/** A key with nothing after it counts as absent, as when all its entries are commented out. */
function toPlain(node: YamlNode, dropped: ReadonlySet<YamlNode | undefined>): unknown {
  if (dropped.has(node)) return undefined;
  if (node instanceof YamlScalar) return node.text === '' && !node.quoted ? undefined : node.text;
  if (node instanceof YamlList) return node.items.map((item) => toPlain(item, dropped));
  const entries = node.entries().map(([key, value]) => [key, toPlain(value, dropped)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function nodeAt(root: YamlNode, path: Path): YamlNode | undefined {
  return path.reduce<YamlNode | undefined>((node, step) => {
    if (node instanceof YamlList) return node.items[Number(step)];
    return node instanceof YamlMap ? node.get(String(step)) : undefined;
  }, root);
}

/** Nodes keep the places of values only, and a nested value starts on the line after its key. */
function keyLocation(node: YamlNode, path: Path): SourceLocation {
  const key = path.at(-1);
  const offset = typeof key === 'string' ? node.file.text.lastIndexOf(`${key}:`, node.offset - 1) : -1;
  return node.file.locate(offset < 0 ? node.offset : offset);
}

function keysAt(schema: unknown, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  return path.length === 0 ? Object.keys(schema.shape) : keysAt(schema.shape[String(path[0])], path.slice(1));
}
