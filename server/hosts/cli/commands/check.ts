/** Loads little itself, so that a hook or a CI step with nothing to check is over at once. */
import { commitIfUnchanged, headIfNothingStaged } from '../../../features/diff/git/unchanged.ts';
import { openProject } from '../../../game/project/open-project.ts';
import type { CheckOptions } from '../check/options.ts';
import { unchangedReport } from '../check-reporters/unchanged.ts';
import type { ExitCode } from '../command.ts';

export async function run(options: CheckOptions): Promise<ExitCode> {
  const { root, since, staged = false, reporter, locale, extensions, fixOnly } = options;
  // A fork's own checks may read any file, and only a full run can tell whether a locale or a code is misspelt.
  const mayBeSkipped = (staged || since !== undefined) && !extensions && !fixOnly && locale === undefined;
  if (mayBeSkipped) {
    const place = openProject(root);
    const commit = await (since === undefined ? headIfNothingStaged(place) : commitIfUnchanged(place, since, root));
    if (commit) {
      process.stdout.write(unchangedReport(reporter, place.files, { revision: since ?? 'HEAD', commit, staged }));
      return 0;
    }
  }
  const { runCheck } = await import('../check/run-check.ts');
  return runCheck(options);
}
