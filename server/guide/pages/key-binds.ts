/** The default keys of each action, from `keybinds.yml`, named as on a US keyboard. */
import { cached } from '../../../shared/cache.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Localiser } from '../../game/locale/localiser.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import { parseYaml } from '../../game/yaml/parse-yaml.ts';

type KeyBinds = ReadonlyMap<string, readonly string[]>;

/** The game prints modifiers in this order, however they are written. */
const modifierOrder = ['Control', 'Shift', 'Alt', 'LSystem', 'RSystem'];

/** Keys whose label is not their name split into words. */
const labels: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Apostrophe: "'",
    BackSpace: 'Backspace',
    Backslash: '\\',
    Comma: ',',
    Equal: '=',
    LBracket: '[',
    LSystem: 'Left Win',
    Minus: '-',
    Period: '.',
    RBracket: ']',
    RSystem: 'Right Win',
    SemiColon: ';',
    Slash: '/',
    Tilde: '`',
  }),
);

/** By action: its modifiers, then its key. Of several binds for one action, the game shows the first. */
export function keyBinds({ files, project }: Snapshot): KeyBinds {
  const file = files.get(project.folders.keybinds);
  return file ? readKeyBinds(file) : new Map();
}

/** The engine's own translations of key names are missing when its submodule is, so English is worked out here. */
export function keysText(keys: readonly string[], localiser: Localiser): string {
  return keys.map((key) => localiser.ownMessage(`input-key-${key}`) ?? labels.get(key) ?? inWords(key)).join('+');
}

const readKeyBinds = cached((file: SourceFile): KeyBinds => {
  const [root] = parseYaml(file).documents;
  const binds = new Map<string, string[]>();
  for (const bind of root instanceof YamlMap ? root.items('binds') : []) {
    if (!(bind instanceof YamlMap)) continue;
    const action = bind.text('function');
    const key = bind.text('key');
    if (!action || !key || binds.has(action)) continue;
    const modifiers = ['mod1', 'mod2', 'mod3'].flatMap((name) => bind.text(name) || []).map(capitalised);
    modifiers.sort((a, b) => modifierOrder.indexOf(a) - modifierOrder.indexOf(b));
    binds.set(action, [...modifiers, capitalised(key)]);
  }
  return binds;
});

function capitalised(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1);
}

/** `MouseLeft` is "Mouse Left", `NumpadNum4` is "Numpad 4", and `Num4` is "4". */
function inWords(key: string): string {
  return key
    .replace(/(Num|Button)(?=\d)/, ' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .trim();
}
