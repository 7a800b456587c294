/** Who made a sheet, and under what licence: from its RSI's `meta.json`, or the `attributions.yml` beside a texture. */

import { posix } from 'node:path';
import type { Sheet } from '../../../shared/render/embeds/embed-view.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlList, YamlMap, YamlScalar } from '../../game/yaml/nodes.ts';
import { parseYaml } from '../../game/yaml/parse-yaml.ts';
import { readRsi } from './rsi.ts';
import { textureFile } from './textures.ts';

export interface Credit {
  /** The `.rsi` folder or the plain texture, from the textures folder. Sheets of one RSI share it. */
  readonly work: string;
  readonly license: string | undefined;
  readonly copyright: string | undefined;
}

export function sheetCredit(snapshot: Snapshot, { path }: Pick<Sheet, 'path'>): Credit {
  const folder = posix.dirname(path);
  const meta = textureFile(snapshot, `${folder}/meta.json`);
  const rsi = meta && readRsi(meta);
  if (typeof rsi === 'object') return { work: folder, license: rsi.license, copyright: rsi.copyright };
  const entry = attributions(snapshot, folder).find((candidate) =>
    candidate.items('files').some((name) => name instanceof YamlScalar && name.text === posix.basename(path)),
  );
  return { work: path, license: entry?.text('license'), copyright: entry?.text('copyright') };
}

function attributions(snapshot: Snapshot, folder: string): YamlMap[] {
  const file = textureFile(snapshot, `${folder}/attributions.yml`);
  const documents = file ? parseYaml(file).documents : [];
  return documents
    .flatMap((list) => (list instanceof YamlList ? list.items : []))
    .filter((item) => item instanceof YamlMap);
}
