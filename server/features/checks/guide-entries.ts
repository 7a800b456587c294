/** The guide's own diagnostics, with the repair for a path in the wrong letter case. */
import { posix } from 'node:path';
import type { Fix } from '../../../shared/diagnostic.ts';
import { formatLocation } from '../../../shared/source-location.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlScalar } from '../../game/yaml/nodes.ts';
import { guideDiagnostics, guideOf } from '../../guide/pages/guide.ts';
import type { Check } from './check.ts';

export const guideEntries: Check = {
  project(snapshot) {
    const repairs = pathRepairs(snapshot);
    return guideDiagnostics(snapshot).map((diagnostic) => {
      const fix = diagnostic.code === 'guide-file-case' && repairs.get(formatLocation(diagnostic));
      return fix ? { ...diagnostic, fixes: [fix] } : diagnostic;
    });
  },
};

/** By the place of the path. Only letter case changes, so the YAML round it stays valid. */
function pathRepairs(snapshot: Snapshot): Map<string, Fix> {
  const repairs = new Map<string, Fix>();
  for (const { prototype, file } of guideOf(snapshot).entries.values()) {
    const written = prototype && snapshot.fields(prototype).get('text');
    if (!file || !(written instanceof YamlScalar)) continue;
    const text = `/${posix.relative(`/${snapshot.project.folders.resources}`, `/${file.path}`)}`.slice(
      -written.text.length,
    );
    const start = written.offset + (written.quoted ? 1 : 0);
    const onlyCase = text !== written.text && text.toLowerCase() === written.text.toLowerCase();
    if (!onlyCase || !written.file.text.startsWith(written.text, start)) continue;
    const edits = [{ start, end: start + text.length, text }];
    repairs.set(formatLocation(written.location), { title: `Write ${text}`, edits, safe: true });
  }
  return repairs;
}
