import { setImmediate } from 'node:timers/promises';
import { settleDiagnostics } from '../../../../shared/codes/settle-diagnostics.ts';
import { didYouMean, nearestNames } from '../../../../shared/nearest-names.ts';
import { UsageError } from '../../../base/usage-error.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { printDiagnostics } from '../print-diagnostics.ts';
import { forStdout, printable } from '../terminal/printable.ts';
import { writeOut } from '../terminal/write-out.ts';
import { tuneForStreaming } from '../tune-runtime.ts';

interface DumpOptions extends CommonOptions {
  readonly kind?: string;
  readonly plain?: boolean;
  /** Each may hold several, with commas between. */
  readonly component?: readonly string[];
}

const chunkLength = 64 * 1024;

export async function run(options: DumpOptions): Promise<ExitCode> {
  const { kind, plain = false } = options;
  const components = options.component?.flatMap((names) => names.split(',').map((name) => name.trim()));
  if (components && kind !== 'entity') throw new UsageError('--component needs --kind entity.');
  if (kind === 'entity') tuneForStreaming();
  const snapshot = await loadFor(options);
  if (kind !== undefined) return dumpKind(snapshot, kind, components, plain);
  const body = plain ? (await loadKindDump()).plainDictionary(snapshot) : snapshot.dictionary.serialised.body();
  process.stdout.write(forStdout(`${body}\n`));
  if (snapshot.dictionary.entries.values().length === 0) process.stderr.write(`${whyEmpty(snapshot)}\n`);
  return printDiagnostics(snapshot.loadDiagnostics());
}

function loadKindDump(): Promise<typeof import('../../../game/expressions/kind-dump.ts')> {
  return import('../../../game/expressions/kind-dump.ts');
}

function whyEmpty({ project }: Snapshot): string {
  const mark = project.kind === 'game' ? '[GuidebookData] in the C#' : '!guidebook or a guidebookComponent';
  return `The data is empty, because no entity has a member tagged with ${mark}. For untagged values, run "protodata dump --kind entity".`;
}

async function dumpKind(
  snapshot: Snapshot,
  kind: string,
  components: string[] | undefined,
  plain: boolean,
): Promise<ExitCode> {
  const { prototypes, project } = snapshot;
  if (kind !== 'entity') requireAmong(kind, new Set(prototypes.kinds()), 'No prototype is of the kind');
  for (const name of components ?? []) requireAmong(name, prototypes.usedComponents(), 'No entity has the component');
  const { KindDump } = await loadKindDump();
  const dump = new KindDump(snapshot, kind, components, plain);
  let chunk = '';
  for (const piece of dump.pieces()) {
    chunk += piece;
    if (chunk.length < chunkLength) continue;
    await writeOut(forStdout(chunk));
    chunk = '';
    // Weakly held YAML can be collected only between turns of the event loop.
    await setImmediate();
  }
  await writeOut(forStdout(`${chunk}\n`));
  return printDiagnostics(settleDiagnostics(project.severities, dump.diagnostics()));
}

function requireAmong(name: string, names: ReadonlySet<string>, lead: string): void {
  if (!names.has(name))
    throw new UsageError(printable(`${lead} "${name}". ${didYouMean(nearestNames(name, names)) ?? ''}`.trim()));
}
