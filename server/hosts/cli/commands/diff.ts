import { diffRevision } from '../../../features/diff/diff-revision.ts';
import { wantsColor } from '../check-reporters/color.ts';
import { type CommonOptions, type ExitCode, loadFor } from '../command.ts';
import { changesJson } from '../diff-reporters/json.ts';
import { changesMarkdown } from '../diff-reporters/markdown.ts';
import { changesText } from '../diff-reporters/text.ts';

const reporters = { text: changesText, json: changesJson, markdown: changesMarkdown };

interface DiffOptions extends CommonOptions {
  readonly reporter: keyof typeof reporters;
}

/** A stale number is a good guess and no more, so only new errors fail the run. */
export async function run(revision: string, { reporter, ...options }: DiffOptions): Promise<ExitCode> {
  const snapshot = await loadFor(options);
  const changes = await diffRevision(snapshot, revision, options.root);
  process.stdout.write(reporters[reporter](changes, snapshot.files, { color: wantsColor(process.stdout) }));
  return changes.broken.some(({ severity }) => severity === 'error') ? 1 : 0;
}
