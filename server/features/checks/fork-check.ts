/** A check that a fork's program adds. It has one code, and says only where and what. */
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { type Diagnostic, diagnosticFactory } from '../../../shared/diagnostic.ts';
import type { ForkCheck } from '../../game/snapshot/extensions.ts';
import { type Check, underline } from './check.ts';

export function asCheck(code: string, check: ForkCheck): Check {
  const raise = diagnosticFactory({ [code]: check });
  const guarded = (file: string, run: () => Diagnostic[]): Diagnostic[] => {
    try {
      return run();
    } catch (error) {
      const message = `The check ${code} failed: ${error instanceof Error ? error.message : error}`;
      return [checkDiagnostic('check-failed', { file, line: 1, column: 1 }, message)];
    }
  };
  return {
    page: (page) =>
      guarded(page.file.path, () =>
        Array.from(check.page?.(page) ?? [], ({ start, end, message, ...details }) =>
          raise(code, page.file.locate(start), message, { ...underline({ start, end }), ...details }),
        ),
      ),
    project: (snapshot) =>
      guarded(snapshot.project.folders.prototypes, () =>
        Array.from(check.project?.(snapshot) ?? [], ({ file, line, column, message, ...details }) =>
          raise(code, { file, line, column }, message, details),
        ),
      ),
  };
}
