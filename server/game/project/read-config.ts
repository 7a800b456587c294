/** Reads `protodata.yml`. A wrong setting is reported at its line and dropped; the others still apply. */
import { posix } from 'node:path';
import { fileDiagnostic } from '../../../shared/codes/files.ts';
import { allCodes } from '../../../shared/codes/index.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import type { SourceFile } from '../files/source-file.ts';
import { placeOf, plainValue, type SchemaFault, schemaFaults } from '../yaml/check-schema.ts';
import { YamlMap, type YamlNode } from '../yaml/nodes.ts';
import { parseYaml } from '../yaml/parse-yaml.ts';
import { type Config, configSchema, generateEntrySchema } from './config-schema.ts';
import type { GenerateEntry } from './project.ts';

export interface ReadConfig {
  readonly config: Config;
  readonly declarations: readonly YamlMap[];
  readonly generate: readonly GenerateEntry[];
  readonly broken: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export function readConfig(file: SourceFile): ReadConfig {
  const parsed = parseYaml(file);
  const [root] = parsed.documents;
  if (!root)
    return { config: {}, declarations: [], generate: [], broken: parsed.broken, diagnostics: parsed.diagnostics };
  const diagnostics = [...parsed.diagnostics];
  const dropped = new Set<YamlNode | undefined>();
  const report = ({ node, at }: Pick<SchemaFault, 'node' | 'at'>, message: string, hint?: string): void => {
    dropped.add(node);
    diagnostics.push(fileDiagnostic('config-invalid', at, message, { hint }));
  };

  for (const fault of schemaFaults(root, configSchema)) {
    const { path, cause, isUnknownKey, hint } = fault;
    report(fault, isUnknownKey ? `${cause}.` : `${path.join('.') || 'The file'}: ${cause}.`, hint);
  }
  const severities = root instanceof YamlMap ? root.get('severities') : undefined;
  for (const code of severities instanceof YamlMap ? severities.keys : []) {
    // A program's own checks name their codes with a prefix, as in `fork/no-lore`.
    if (Object.hasOwn(allCodes, code) || code.includes('/')) continue;
    report(
      placeOf(root, ['severities', code]),
      `Unknown code "${code}".`,
      didYouMean(nearestNames(code, Object.keys(allCodes))),
    );
  }

  const settings = plainValue(root, dropped) as Record<string, unknown> | undefined;
  const config = configSchema.safeParse({ ...settings, declarations: undefined, generate: undefined }).data ?? {};
  const declarations = (root instanceof YamlMap ? root.items('declarations') : []).filter(
    (node): node is YamlMap => node instanceof YamlMap && !dropped.has(node),
  );
  const generate: GenerateEntry[] = [];
  for (const [index, node] of (root instanceof YamlMap ? root.items('generate') : []).entries()) {
    const entry = generateEntryAt(node);
    const rival = generate.find(({ output }) => output.toLowerCase() === entry?.output.toLowerCase());
    if (rival)
      report(placeOf(root, ['generate', index, 'output']), `${rival.output} is already written by ${rival.template}.`);
    else if (entry) generate.push(entry);
  }
  return { config, declarations, generate, broken: false, diagnostics };
}

/** An entry with any mistake is dropped whole, or a misspelt `locale` would write its file in the wrong language. */
function generateEntryAt(node: YamlNode): GenerateEntry | undefined {
  const { data } = generateEntrySchema.safeParse(plainValue(node, new Set()));
  const fromRoot = (path: string): string => posix.join('/', path.replaceAll('\\', '/')).slice(1);
  const at = node.location;
  return data && { template: fromRoot(data.template), output: fromRoot(data.output), locale: data.locale, at };
}
