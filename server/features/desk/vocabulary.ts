/** The names that an editor can offer beyond what the renderer's own tables hold. */
import type { Vocabulary } from '../../../shared/protocol/desk.ts';
import { clientClasses } from '../../game/csharp/queries.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { embeds } from '../../guide/embeds/embeds.ts';
import { keyBinds, keysText } from '../../guide/pages/key-binds.ts';

export function vocabulary(snapshot: Snapshot, locale: string): Vocabulary {
  const { csharp, extensions, locales } = snapshot;
  const known = [...embeds].map(([name, embed]) => ({
    name,
    arguments: embed.arguments.map((argument) => {
      const entity = argument.name === 'Entity';
      const values = entity ? [] : [...(argument.values?.(snapshot) ?? [])];
      return { name: argument.name, required: argument.required ?? false, values, entity };
    }),
  }));
  const added = Object.keys(extensions.controls ?? {}).map((name) => ({ name, arguments: [] }));
  const inCSharp = clientClasses(csharp, 'IDocumentTag').map(({ name }) => ({ name, arguments: [] }));
  return {
    controls: [...new Map([...inCSharp, ...added, ...known].map((control) => [control.name, control])).values()],
    tags: Object.keys(extensions.tags ?? {}),
    keyBinds: [...keyBinds(snapshot)].map(([action, keys]) => [action, keysText(keys, locales.localiser(locale))]),
  };
}
