import { plainDiagnostic } from '../../checks/reporters/json.ts';
import type { Changes } from '../diff-revision.ts';

export function changesJson(changes: Changes): string {
  return `${JSON.stringify({ ...changes, broken: changes.broken.map(plainDiagnostic) }, null, 2)}\n`;
}
