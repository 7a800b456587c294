/** Writes the tag that could stand in place of a typed number, with a format that keeps the writer's style. */
import { formatValue } from '../../../../../shared/format/index.ts';
import type { SourceLocation } from '../../../../../shared/source-location.ts';
import { writeDataTag } from '../../../../../shared/tags/write-data-tag.ts';
import type { TypedNumber } from '../../../../../shared/typed-number.ts';
import type { Value } from '../../../../../shared/value.ts';
import type { Field } from '../../../audit/sources/fields.ts';
import type { Holder } from '../../../audit/sources/holders.ts';
import type { Comparison } from '../../../compare/comparison.ts';

interface FieldChange {
  readonly holder: Holder;
  readonly old: Field;
  readonly now: Field;
}

export interface TagOffer {
  readonly text: string;
  /** What it prints today. */
  readonly prints: string;
  /** False where no format gives the page's unit, so that the words round it must change too. */
  readonly sameUnit: boolean;
  /** The line that needs `[GuidebookData]`, or in YAML `!guidebook`, before the tag works. */
  readonly untaggedAt: SourceLocation | null;
}

const plainFormats = [undefined, 'N0', 'N1', 'N2', '0.#', '0.##', '0.###', '0', '0.0', '0.00'];
const scaledFormats = ['0,.###', '0,,.###', '0,,,.###', '0.##%'];
/** Each drops the rest of a time, so it is offered only for a whole number of its unit, below the next. */
const timeFormats = [
  { format: '%s', seconds: 1, below: 60 },
  { format: '%m', seconds: 60, below: 3600 },
  { format: '%h', seconds: 3600, below: 86_400 },
];

/** Tags reach only the members of a non-abstract entity's components, and nothing nested in them. */
export function offerTag({ before, after }: Comparison, change: FieldChange, number: TypedNumber): TagOffer | null {
  const { holder, old, now } = change;
  const { prototype, component } = holder;
  const [, name] = /^\.(\w+)$/.exec(now.path) ?? [];
  if (!prototype || component === undefined || prototype.abstract || !name) return null;
  const info = after.components.component(component);
  const member = info?.members.get(name);
  const { node } = now;
  // In a plain project, `!guidebook` makes a member of any key.
  if (info?.clientOnly || (!member && !(after.project.kind === 'plain' && node))) return null;

  const path = { prototype: prototype.id, component, member: name };
  const oldValue = (member && before.read(path)?.value) ?? byItsLook(old.value);
  const newValue = (member && after.read(path)?.value) ?? byItsLook(now.value);
  const print = (value: Value, format: string | undefined): string => formatValue(value, format, after.cultures).text;
  const formats = newValue.type.startsWith('TimeSpan')
    ? timeFormats
        .filter(({ seconds, below }) => now.value % seconds === 0 && now.value < below)
        .map(({ format }) => format)
    : [...plainFormats, ...scaledFormats];
  const fitting = fittingFormat(formats, (format) => print(oldValue, format), number);
  const tagged = member?.taggedIn === 'csharp' || (member?.taggedIn === 'yaml' && after.project.kind === 'plain');
  return {
    text: writeDataTag({ path, format: fitting?.format }, 'attributes'),
    prints: print(newValue, fitting?.format),
    sameUnit: fitting !== undefined,
    untaggedAt: tagged ? null : (member?.declaredAt ?? node?.location ?? null),
  };
}

function byItsLook(value: number): Value {
  return { type: Number.isInteger(value) && Math.abs(value) < 2 ** 31 ? 'int' : 'float', value };
}

/** The first that would have printed what the writer typed; failing that, the same digits with other separators. */
function fittingFormat(
  formats: readonly (string | undefined)[],
  printOld: (format: string | undefined) => string,
  { text: digits, value }: TypedNumber,
): { format: string | undefined } | undefined {
  const printed = formats.map((format) => ({ format, text: printOld(format).replace('%', '') }));
  const typed = /\d/.test(digits) ? digits : String(value);
  const shape = (text: string): string => text.replace(/[^\d-]/g, '.');
  return printed.find(({ text }) => text === typed) ?? printed.find(({ text }) => shape(text) === shape(typed));
}
