/** Writes a made-up game checkout of the real one's size and shape, or a multiple of it. */
import { readFileSync } from 'node:fs';
import { packageFile } from '../../server/base/package-file.ts';
import { writeFiles } from '../../server/testing/write-files.ts';
import { componentFile, constantsFile, systemFile } from './code.ts';
import { guideEntry, localeFile, pageFile } from './guide.ts';
import { prototypeFile, rootPrototypes } from './prototypes.ts';
import { folderOf, shape, times } from './shape.ts';

const spriteMeta = JSON.stringify({
  version: 1,
  license: 'CC0-1.0',
  copyright: 'The protodata project',
  size: { x: 32, y: 32 },
  states: [{ name: 'base' }, { name: 'light' }],
});

export function generateTree(root: string, scale: number): void {
  const each = (count: number, path: (index: number) => string, content: (index: number) => string | Buffer): void => {
    for (let index = 0; index < count * scale; index++) writeFiles(root, { [path(index)]: content(index) });
  };
  const code = (project: string, name: string) => (index: number) =>
    `${project}/${folderOf(index)}/${name.replace('#', `${index}`)}.cs`;
  const pages = shape.pages * scale;
  writeFiles(root, {
    'Resources/Prototypes/base.yml': rootPrototypes(),
    'Resources/Prototypes/guide.yml': times(pages, (page) => guideEntry(page, pages)).join('\n'),
    'Content.Shared/Physics.cs': constantsFile,
  });
  each(
    shape.prototypeFiles,
    (n) => `Resources/Prototypes/${folderOf(n)}/things${n}.yml`,
    (n) => prototypeFile(n, scale),
  );
  each(shape.componentFiles, code('Content.Shared', 'Part#Component'), componentFile);
  each(shape.otherCodeFiles, code('Content.Server', 'Work#System'), (n) => systemFile('Content.Server', n));
  each(shape.clientCodeFiles, code('Content.Client', 'Work#System'), (n) => systemFile('Content.Client', n));
  each(shape.localeFiles, (n) => `Resources/Locale/en-US/${folderOf(n)}/words${n}.ftl`, localeFile);
  each(
    shape.pages,
    (n) => `Resources/ServerInfo/Guidebook/Page${n}.xml`,
    (n) => pageFile(n, shape.prototypeFiles * scale),
  );

  const picture = readFileSync(packageFile('guidebook/textures/generator.rsi/frame.png'));
  const spriteFiles = { 'meta.json': spriteMeta, 'base.png': picture, 'light.png': picture };
  for (const [name, content] of Object.entries(spriteFiles)) {
    each(
      shape.spriteFolders,
      (n) => `Resources/Textures/Things/thing${n}.rsi/${name}`,
      () => content,
    );
  }
}
