/** Finds folders that a developer's Windows would find, but a packaged game would not. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import type { Check } from './check.ts';

export const folderCase: Check = {
  *project({ project: { folders }, files }) {
    for (const wanted of Object.values(folders)) {
      const file = files.spellingOf(wanted);
      if (file === undefined || file === wanted || wanted.endsWith('/')) continue;
      const message = `This differs from ${wanted} in letter case, so it is not read.`;
      yield checkDiagnostic('file-case', { file, line: 1, column: 1 }, message, { hint: `Rename it to ${wanted}.` });
    }
  },
};
