/** Which pages show which values. */
import { cached } from '../../../shared/cache.ts';
import { pageTags } from '../../../shared/page/page-uses.ts';
import type { ValueUse } from '../../../shared/protocol/desk.ts';
import { dataTagName, readDataTag, type ValueTag } from '../../../shared/tags/data-tag.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';

function valueTags(snapshot: Snapshot, file: SourceFile): ValueTag[] {
  if (!file.text.includes(dataTagName)) return [];
  const tags = pageTags(pageOf(snapshot, file)).filter(({ tag }) => tag.name === dataTagName);
  return tags.map(({ tag }) => readDataTag(tag)).filter((tag) => tag.kind === 'value');
}

export function* usesOf(snapshot: Snapshot, prototype: string): Steps<ValueUse[]> {
  const uses: ValueUse[] = [];
  for (const file of pageFiles(snapshot)) {
    for (const { path, start } of valueTags(snapshot, file)) {
      if (path.prototype !== prototype) continue;
      const { component, member } = path;
      uses.push({ component, member, page: entryIds(snapshot).get(file.path), at: file.locate(start) });
    }
    yield;
  }
  return uses;
}

/** By a page's path: the first guide entry that shows it. */
export const entryIds: (snapshot: Snapshot) => ReadonlyMap<string, string> = cached((snapshot: Snapshot) => {
  const entries = [...guideOf(snapshot).entries.values()].reverse();
  return new Map(entries.flatMap(({ id, file }) => (file ? [[file.path, id]] : [])));
});
