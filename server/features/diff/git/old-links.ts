/** Follows a revision's symbolic links within that revision, by the rules that `FileSet` has for those on disk. */
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Survey } from './survey.ts';

/** What Linux allows in one path. */
const mostHops = 40;

/** By the path that each file had behind a link, its real path then. */
export function filesBehindOldLinks(root: string, { oldFiles, oldLinks }: Survey): Map<string, string> {
  const found = new Map<string, string>();
  const follow = (link: string, shownAs: string, entered: readonly string[]): void => {
    const target = followOldLinks(root, link, oldLinks);
    const lineage = [...entered, link];
    if (target === undefined || lineage.some((path) => path.startsWith(`${target}/`))) return;
    const isBelow = (path: string): boolean => path.startsWith(`${target}/`);
    if (oldFiles.has(target)) return void found.set(shownAs, target);
    for (const path of oldFiles) if (isBelow(path)) found.set(shownAs + path.slice(target.length), path);
    for (const path of oldLinks.keys()) if (isBelow(path)) follow(path, shownAs + path.slice(target.length), lineage);
  };
  for (const link of oldLinks.keys()) follow(link, link, []);
  return found;
}

/** The real path then. Undefined if it ends at or outside the root, or never ends. */
export function followOldLinks(root: string, start: string, links: ReadonlyMap<string, string>): string | undefined {
  let path = start;
  for (let hop = 0; hop < mostHops; hop++) {
    const prefixes = Array.from(`${path}/`.matchAll(/\//g), ({ index }) => path.slice(0, index));
    const link = prefixes.find((prefix) => links.has(prefix));
    if (link === undefined) return path;
    const target = resolve(root, dirname(link), links.get(link) ?? '');
    path = relative(root, join(target, path.slice(link.length))).replaceAll(sep, '/');
    if (path === '' || isAbsolute(path) || `${path}/`.startsWith('../')) return undefined;
  }
  return undefined;
}
