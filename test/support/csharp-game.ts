/** A game checkout on disk whose one entity, `Thing`, has the component `Probe`. */
import { loadSnapshot } from '../../server/game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../server/game/snapshot/snapshot.ts';
import { formatValue } from '../../shared/format/index.ts';
import { isUnknown } from '../../shared/value.ts';
import { type Files, tempProject } from './temp-project.ts';

export const probePath = 'Content.Shared/ProbeComponent.cs';
export const thingsPath = 'Resources/Prototypes/things.yml';

/** `members` start on line 2. */
export function probeClass(members: string, bases = 'Component'): string {
  return `namespace Content.Shared; [RegisterComponent] public sealed partial class ProbeComponent : ${bases} {\n${members}\n}\n`;
}

/** `fields` start on line 5. */
export function thing(fields = '', id = 'Thing', parent = ''): string {
  const descendant = parent && `  parent: ${parent}\n`;
  return `- type: entity\n  id: ${id}\n${descendant}  components:\n  - type: Probe\n${fields.replace(/^(?=.)/gm, '    ')}\n`;
}

export function probeGame(members: string, fields = '', files: Files = {}): Promise<Snapshot> {
  return loadSnapshot(tempProject({ [probePath]: probeClass(members), [thingsPath]: thing(fields), ...files }));
}

export function readProbe(
  snapshot: Snapshot,
  member: string,
  prototype = 'Thing',
): NonNullable<ReturnType<Snapshot['read']>> {
  const reading = snapshot.read({ prototype, component: 'Probe', member });
  if (!reading) throw new Error(`${prototype} has no Probe.`);
  return reading;
}

/** As a page shows `Member` or `Member:format`; for an unknown value, `? ` and the reason. */
export function probeText(snapshot: Snapshot, tag: string, prototype = 'Thing'): string {
  const [member = '', format] = tag.split(':');
  const { value } = readProbe(snapshot, member, prototype);
  return isUnknown(value) ? `? ${value.reason}` : formatValue(value, format, { locale: snapshot.cultures.locale }).text;
}
