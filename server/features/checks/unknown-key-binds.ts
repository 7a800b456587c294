import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import { excerpt } from '../../../shared/page/page.ts';
import { parseYaml } from '../../game/yaml/parse-yaml.ts';
import { keyBinds } from '../../guide/pages/key-binds.ts';
import type { Check } from './check.ts';
import { insideQuotes, suggester } from './suggest.ts';

export const unknownKeyBinds: Check = {
  *page({ snapshot, file, tags }) {
    const binds = keyBinds(snapshot);
    const suggest = suggester(() => binds.keys());
    for (const { tag } of tags) {
      const action = tag.name === 'keybind' ? tag.value : undefined;
      if (action?.kind !== 'string' || binds.has(action.text)) continue;
      const place = insideQuotes(action);
      const message = `${snapshot.project.folders.keybinds} has no key for "${excerpt(action.text)}", so that name is shown instead.`;
      yield checkDiagnostic('keybind-unknown', file.locate(place.start), message, suggest(action.text, place));
    }
  },
  project({ files, project }) {
    const file = files.get(project.folders.keybinds);
    return file ? parseYaml(file).diagnostics : [];
  },
};
