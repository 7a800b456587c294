/** Which pages show which values. */
import { memoize } from '../../shared/memoize.ts';
import { pageTags } from '../../shared/page/page-uses.ts';
import type { ValueUse } from '../../shared/protocol/desk.ts';
import { dataTagName, readDataTag, type ValueTag } from '../../shared/tags/data-tag.ts';
import type { SourceFile } from '../files/source-file.ts';
import { guideOf } from '../guide/guide.ts';
import { pageFiles, parsedPage } from '../guide/pages.ts';
import type { Pacer } from '../pacer.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

const valueTags = memoize((file: SourceFile): ValueTag[] => {
  if (!file.text.includes(dataTagName)) return [];
  const tags = pageTags(parsedPage(file)).filter(({ tag }) => tag.name === dataTagName);
  return tags.map(({ tag }) => readDataTag(tag)).filter((tag) => tag.kind === 'value');
});

export async function usesOf(snapshot: Snapshot, prototype: string, pacer: Pacer): Promise<ValueUse[]> {
  const uses: ValueUse[] = [];
  for (const file of pageFiles(snapshot)) {
    for (const { path, start } of valueTags(file)) {
      if (path.prototype !== prototype) continue;
      const { component, member } = path;
      uses.push({ component, member, page: entryIds(snapshot).get(file.path), at: file.locate(start) });
    }
    await pacer.pause();
  }
  return uses;
}

/** By a page's path: the first guide entry that shows it. */
export const entryIds: (snapshot: Snapshot) => ReadonlyMap<string, string> = memoize((snapshot: Snapshot) => {
  const entries = [...guideOf(snapshot).entries.values()].reverse();
  return new Map(entries.flatMap(({ id, file }) => (file ? [[file.path, id]] : [])));
});
