/** Which files `audit` looks at, and why there are no pages among them. */
import { posix } from 'node:path';
import { descriptionFiles, isDescriptionFile } from '../../features/audit/text/descriptions.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from '../../guide/pages/guide.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { counted } from './check-reporters/text.ts';
import { namedPage, projectPath } from './named-page.ts';

export type Only = 'pages' | 'descriptions';

export function allTextFiles(snapshot: Snapshot, only: Only | undefined): SourceFile[] {
  return [
    ...(only === 'descriptions' ? [] : pageFiles(snapshot)),
    ...(only === 'pages' ? [] : descriptionFiles(snapshot)),
  ];
}

/** A page, a YAML or Fluent file, or all the text in a folder. Undefined if the name is none of these. */
export function namedTextFiles(snapshot: Snapshot, name: string, only: Only | undefined): SourceFile[] | undefined {
  const path = projectPath(snapshot, name);
  const named = snapshot.files.get(path);
  const file = namedPage(snapshot, name)?.file ?? (named && isDescriptionFile(named) ? named : undefined);
  if (file) return only === (isDescriptionFile(file) ? 'pages' : 'descriptions') ? [] : [file];
  if (name === '' || !snapshot.files.hasFolder(path)) return undefined;
  const folder = posix.join('/', path, '/');
  return allTextFiles(snapshot, only).filter((each) => `/${each.path}`.startsWith(folder));
}

/** Undefined if the project has pages. */
export function whyNoPages(snapshot: Snapshot): string | undefined {
  if (pageFiles(snapshot).length > 0) return undefined;
  const { files, project } = snapshot;
  const { guidebook, resources, textures } = project.folders;
  const entries = guideOf(snapshot).entries.size;
  const inFolder = files.hasFolder(guidebook) ? `${guidebook}/ has no .xml file` : `there is no folder ${guidebook}/`;
  const inEntries =
    entries === 0
      ? 'no guideEntry prototype names one'
      : `"protodata check" says what is wrong with the text of ${counted(entries, 'guideEntry prototype')}`;
  const likely = files
    .folderNames(resources)
    .map((name) => posix.join(resources, name))
    .filter((folder) => folder !== textures && !/(?:^|\/)(?:\.|node_modules$)/.test(folder))
    .find((folder) => files.list(folder, '.xml').some(({ text }) => text.includes('<Document')));
  const advice = likely ? `${likely}/ seems to hold pages: name it as` : 'If they are elsewhere, set';
  return `No pages were found: ${inFolder}, and ${inEntries}. ${advice} folders.guidebook in protodata.yml.`;
}
