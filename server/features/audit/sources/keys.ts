/** Holds a dictionary's entries to the key that the text names, so that "5 Piercing" is never an entry for Blunt. */
import { quoted } from '../../../../shared/expressions/write-path.ts';
import { memoize } from '../../../../shared/memoize.ts';
import { finish } from '../../../base/resumable.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Context } from './context.ts';
import type { Field, Table } from './fields.ts';
import { prototypesById } from './names.ts';
import type { Overlaps } from './overlap.ts';
import { groupKindOf, groupsOf } from './reach.ts';
import { namingsIn } from './subjects.ts';

/** A key is named if this much of it is in the number's own phrase. */
export const namedKey = 0.65;
/** The words of another number's phrase are never as near as this. */
const nearestOther = 0.5;

/** What of one dictionary a number may show. */
interface Reading {
  readonly keys: readonly string[];
  readonly absentKeys: readonly string[];
  readonly hasTotal: boolean;
  /** The group that the text names, where the total is that group's. */
  readonly group?: string;
}

export class KeyReader {
  /** The prototypes that the number's own phrase names. Entities have too many names to be taken for keys. */
  private readonly named: readonly Prototype[];

  constructor(
    private readonly context: Context,
    private readonly overlaps: Overlaps,
  ) {
    this.named = namingsIn(context, context.mention.phrase).flatMap(({ items: each }) =>
      each.filter(({ kind }) => kind !== 'entity'),
    );
  }

  /** Without the entries that the text rules out, and with those that it names and the dictionary lacks. */
  fieldsOf(fields: readonly Field[]): readonly Field[] {
    if (!fields.some(({ table }) => table)) return fields;
    return fields.flatMap((field) => {
      const { table, key = '', form } = field;
      if (!table) return field;
      const { keys, absentKeys, hasTotal, group } = this.readingOf(table);
      if (form === 'total') return hasTotal ? (group ? { ...field, key: group } : field) : [];
      const hasNeutral = form === 'entry' && key === table.keys[0] && (table.isDamage || field.quantity === 'factor');
      const absent = hasNeutral ? absentKeys.map((id) => absentEntry(field, table, id)) : [];
      // What stands inside an entry may have a key of its own, such as a reagent's id.
      const isKept = table.keys.includes(key)
        ? keys.includes(key)
        : this.isNamed(key) || keys.length === table.keys.length;
      return isKept ? [field, ...absent] : absent;
    });
  }

  private readonly readingOf = memoize(({ keys, isDamage }: Table): Reading => {
    const absentKeys = this.named.flatMap(({ id, kind }) => (!keys.includes(id) && this.areOf(keys, kind) ? id : []));
    const named = keys.filter((key) => this.isNamed(key));
    const group = this.named.find(({ kind }) => this.areOf(keys, kind, groupKindOf));
    // "18 Brute" is the sum of that group's damage, and not one of its types.
    if (isDamage && group && absentKeys.length === 0 && !this.named.some(({ id }) => keys.includes(id))) {
      const members = keys.filter((key) => this.isIn(key, group));
      const hasTotal = members.length > 1 && members.length === keys.length;
      return { keys: members.length === 1 ? members : [], absentKeys, hasTotal, group: group.id };
    }
    if (named.length > 0 || absentKeys.length > 0)
      return { keys: named, absentKeys, hasTotal: absentKeys.length === 0 && keys.length > 1 };
    const free = keys.filter((key) => !this.isAnothers(key));
    // The total of one entry is that entry, and is the better name for it where the text gives no key.
    return {
      keys: isDamage && keys.length === 1 ? [] : free,
      absentKeys,
      hasTotal: free.length > 0 || keys.length > 1,
    };
  });

  private isNamed(key: string): boolean {
    return this.overlaps.ofKey(key).phrase >= namedKey;
  }

  /** In "Health: 80 (crit), 140 (death)", the key `Dead` is not the first number's, even if there is no `Critical`. */
  private isAnothers(key: string): boolean {
    const { label, qualifier } = this.context.mention;
    const { sentence, near } = this.overlaps.ofKey(key);
    return label !== '' && qualifier !== '' && sentence >= namedKey && near > 0 && near < nearestOther;
  }

  private areOf(keys: readonly string[], kind: string, kindOf: (kind: string) => string | undefined = String): boolean {
    return keys.length > 0 && keys.every((key) => this.prototypesOf(key).some((each) => kindOf(each.kind) === kind));
  }

  private isIn(key: string, group: Prototype): boolean {
    return this.prototypesOf(key).some((each) =>
      finish(groupsOf(this.context.snapshot, each)).some(({ id }) => id === group.id),
    );
  }

  private prototypesOf(id: string): readonly Prototype[] {
    return prototypesById(this.context.snapshot).get(id) ?? [];
  }
}

/** The game takes an absent modifier to be 1, and absent damage to be 0. */
function absentEntry(sibling: Field, { path, isDamage }: Table, key: string): Field {
  const value = isDamage ? 0 : 1;
  const keys = [...sibling.keys.slice(0, -1), key];
  return {
    ...sibling,
    path: `${path}.GetValueOrDefault(${quoted(key)}, ${value})`,
    form: 'absent',
    key,
    keys,
    value,
    isSet: false,
  };
}
