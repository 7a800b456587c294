/** The way back from a line of YAML or C# to the tags and facts that read it. */

import { posix } from 'node:path';
import { addTo } from '../../../shared/group-by.ts';
import type { Steps } from '../../base/resumable.ts';
import { type Citation, projectCitations } from './citations.ts';
import { type EditedProject, isSource } from './edited-project.ts';

const mostPageNames = 3;

/** In the order of the lines. */
export function* citationsByLine(
  project: EditedProject,
  path: string,
): Steps<ReadonlyMap<number, readonly Citation[]>> {
  const byLine = new Map<number, Citation[]>();
  if (!isSource(project.snapshot, path)) return byLine;
  for (const citation of yield* projectCitations(project)) {
    const lines = new Set(citation.origins().flatMap(({ at }) => (at.file === path ? at.line : [])));
    for (const line of lines) addTo(byLine, line, citation);
    yield;
  }
  return new Map([...byLine].sort(([a], [b]) => a - b));
}

/** Such as "1 tag and 2 facts in Moth.xml, Species.xml (1 stale)". */
export function lensTitle(citations: readonly Citation[]): string {
  const counts = (['tag', 'fact'] as const).flatMap((kind) => {
    const { length } = citations.filter((citation) => citation.kind === kind);
    return length > 0 ? `${length} ${kind}${length > 1 ? 's' : ''}` : [];
  });
  const pages = [...new Set(citations.map(({ file }) => file.path))].map((path) => posix.basename(path));
  const where = pages.length > mostPageNames ? `${pages.length} pages` : pages.join(', ');
  const stale = citations.filter(({ verdict }) => verdict === 'stale').length;
  return `${counts.join(' and ')} in ${where}${stale > 0 ? ` (${stale} stale)` : ''}`;
}
