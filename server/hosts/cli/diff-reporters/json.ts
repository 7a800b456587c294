import type { Changes } from '../../../features/diff/diff-revision.ts';
import { plainDiagnostic } from '../check-reporters/json.ts';

export function changesJson(changes: Changes): string {
  return `${JSON.stringify({ ...changes, broken: changes.broken.map(plainDiagnostic) }, null, 2)}\n`;
}
