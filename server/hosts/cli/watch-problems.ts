/** Keeps the terminal up to date while serving: each problem is shown when it appears, and counted when it goes. */
import { setTimeout } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { Pacer } from '../../base/pacer.ts';
import { checkProject } from '../../features/checks/check-project.ts';
import { problemGroups } from '../../features/checks/problem-groups.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { ProtodataServer } from '../http/create-server.ts';
import { wantsColor } from './check-reporters/color.ts';
import { groupsText } from './check-reporters/grouped.ts';
import { counted, summaryLine } from './check-reporters/text.ts';
import { diagnosticLine } from './print-diagnostics.ts';

/** Checking waits for a lull, so that it never delays a value on its way to the clients. */
const lullMilliseconds = 300;
const mostShown = 15;
const levels = { error: 'error', warning: 'warn', note: 'info' } as const;

/** Returns a function that stops it. */
export function watchProblems(server: ProtodataServer, logger: Logger): () => void {
  let known: ReadonlySet<string> | undefined;
  let run = new AbortController();

  const report = async (snapshot: Snapshot, signal: AbortSignal): Promise<void> => {
    await setTimeout(lullMilliseconds, undefined, { signal });
    const problems = await checkProject(snapshot, new Pacer(signal, server.settled));
    signal.throwIfAborted();
    const current = new Set(problems.map(identity));
    const fresh = problems.filter((problem) => !known?.has(identity(problem)));
    const fixed = [...(known ?? [])].filter((problem) => !current.has(problem)).length;
    if (known && fresh.length === 0 && fixed === 0) return;
    known = current;
    show(fresh, snapshot, logger);
    const more = fresh.length > mostShown ? ' Run "protodata check" to see them all.' : '';
    logger.info(`${fixed > 0 ? `${counted(fixed, 'problem')} fixed. ` : ''}${summaryLine(problems)}${more}`);
  };

  const restart = (): void => {
    run.abort();
    run = new AbortController();
    const { signal } = run;
    report(server.snapshot, signal).catch(
      (error: unknown) => signal.aborted || logger.error(error, 'The checks failed.'),
    );
  };

  restart();
  server.onReload(restart);
  return () => run.abort();
}

/** Without its line, so that typing above a problem does not make it new. */
function identity({ file, code, message }: Diagnostic): string {
  return `${file} ${code} ${message}`;
}

function show(problems: readonly Diagnostic[], snapshot: Snapshot, logger: Logger): void {
  const wanted = problems.filter(({ severity }) => logger.isLevelEnabled(levels[severity]));
  const groups = problemGroups(snapshot, wanted).slice(0, mostShown);
  if (process.stderr.isTTY) {
    process.stderr.write(groupsText(groups, snapshot.files, { color: wantsColor(process.stderr) }));
    return;
  }
  for (const {
    severity,
    problems: [first, ...repeats],
  } of groups)
    logger[levels[severity]](diagnosticLine(first) + (repeats.length > 0 ? ` (${repeats.length} more like it)` : ''));
}
