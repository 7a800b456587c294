/** A CVar's definition holds its default. What a server has set it to is never known. */
import type { LibraryType } from './library.ts';

export function cvarTypes(): LibraryType[] {
  const flags = 'CHEAT SERVER NOT_CONNECTED REPLICATED ARCHIVE NOTIFY SERVERONLY CLIENTONLY CONFIDENTIAL CLIENT'.split(
    ' ',
  );
  const namespace = 'Robust.Shared.Configuration';
  return [
    { namespace, header: `[Flags] enum CVar : short { NONE, ${flags.map((name, bit) => `${name} = 1 << ${bit}`)} }` },
    {
      namespace,
      header: 'static class CVarDef',
      code: 'static CVarDef<T> Create<T>(string name, T defaultValue, CVar flag = CVar.NONE, string desc = null) => new() { Name = name, DefaultValue = defaultValue };',
    },
    { namespace, header: 'class CVarDef<T>', code: 'string Name;\nT DefaultValue;' },
  ];
}
