/** The numbers that one component, prototype or C# type holds, each with the words that describe it. */
import { appendStep } from '../../../../shared/expressions/write-path.ts';
import type { Quantity } from '../../../../shared/units.ts';
import type { View } from '../../../game/components/view.ts';
import { YamlMap, type YamlNode } from '../../../game/yaml/nodes.ts';
import { quantityNamed } from '../text/units.ts';

export interface Field {
  /** The steps of an expression, from its holder down. */
  readonly path: string;
  /** A `TimeSpan` is in seconds, and an `Angle` in degrees. */
  readonly value: number;
  readonly type: 'TimeSpan' | 'Angle' | 'integer' | 'real';
  /** A total or a count is worked out from a collection. An absent entry has the value that the game assumes. */
  readonly form: 'member' | 'entry' | 'absent' | 'total' | 'count' | 'literal';
  /** The roots of the nearest member's name. */
  readonly name: readonly string[];
  /** What tells it from its siblings: a dictionary's key, or the id in a list's item. */
  readonly key: string | undefined;
  /** Whether it is one of several entries or items, so that a text must say which. */
  readonly isOneOfMany?: boolean;
  /** For a dictionary's entry or its total: the path of the dictionary, and all its keys. */
  readonly table?: Table | undefined;
  /** The roots of the nearest member's `<summary>` comment. */
  readonly summary: readonly string[];
  /** The roots of the folders of the C# that declares its holder. */
  readonly folder: readonly string[];
  /** The roots of the members and classes further up. */
  readonly context: readonly string[];
  /** The path without keys and indexes, which is the same in every prototype. */
  readonly family: string;
  readonly quantity: Quantity | undefined;
  /** False for a default or a computed member. */
  readonly isSet: boolean;
  readonly node?: YamlNode | undefined;
  /** The YAML keys that lead to it. */
  readonly keys: readonly string[];
}

export interface Table {
  readonly path: string;
  readonly keys: readonly string[];
  readonly isDamage: boolean;
}

/** The words that the C# gives a member. */
export interface Vocabulary {
  rootsOf(name: string): readonly string[];
  summaryOf(file: string, member: string): readonly string[] | undefined;
  folderOf(file: string): readonly string[];
}

/** A text that may be a prototype's id. */
export interface Reference {
  readonly id: string;
  readonly typeName: string;
  readonly isSet: boolean;
}

export interface Contents {
  readonly fields: readonly Field[];
  readonly references: readonly Reference[];
}

interface Place {
  readonly path: string;
  readonly family: string;
  readonly name: readonly string[];
  readonly context: readonly string[];
  readonly key: string | undefined;
  readonly isOneOfMany?: boolean;
  readonly table?: Table | undefined;
  readonly summary: readonly string[];
  readonly folder: readonly string[];
  readonly keys: readonly string[];
  /** The scalar that sets a wrapper, such as `amount: 3`. The wrapper's members have no node of their own. */
  readonly scalar?: YamlNode | undefined;
  readonly depth: number;
}

const maxDepth = 8;
const identity = /^(?:ID|Id|Parents?|Name)$/;
/** A longer collection is a catalogue, of which no page quotes one entry. */
const maxParts = 40;

const root: Place = {
  path: '',
  family: '',
  name: [],
  context: [],
  summary: [],
  folder: [],
  key: undefined,
  keys: [],
  depth: 0,
};

/** @param computed Whether the root's computed members count too. */
export function contentsOf(view: View, computed: boolean, vocabulary: Vocabulary): Contents {
  const walk = new Walk(computed, vocabulary);
  walk.visit(view, root);
  return { fields: walk.fields, references: walk.references };
}

/** The field as a plain number. */
export function numberExpression(holder: string, { path, type }: Field): string {
  return holder + path + (type === 'TimeSpan' ? '.TotalSeconds' : type === 'Angle' ? '.Degrees' : '');
}

/** Pages state rules, and not how a thing looks or sounds. Leaving these unread also saves much time. */
export function isPresentation(name: string): boolean {
  return /Sound|Audio|Sprite|Visuals|Visualizer|Icon/.test(name);
}

export function numberType(typeName: string): Field['type'] {
  const name = typeName.replace('?', '');
  if (name === 'TimeSpan' || name === 'Angle') return name;
  return /^(?:s?byte|u?short|u?int|u?long)$/.test(name) ? 'integer' : 'real';
}

class Walk implements Contents {
  readonly fields: Field[] = [];
  readonly references: Reference[] = [];

  constructor(
    private readonly computed: boolean,
    private readonly vocabulary: Vocabulary,
  ) {}

  visit(view: View, place: Place): void {
    const { shape } = view;
    if (shape === 'scalar') this.scalar(view, place);
    else if (shape === 'none' || place.depth > maxDepth || view.isCycle) return;
    else if (shape === 'object') this.object(view, place);
    else if (shape === 'list') this.list(view, place);
    else this.dictionary(view, place);
  }

  private scalar(view: View, place: Place): void {
    const number = view.number();
    const id = number === undefined ? view.text() : undefined;
    if (id)
      this.references.push({
        id,
        isSet: view.node !== undefined,
        typeName: view.isDescribed ? (view.typeName ?? '') : 'string',
      });
    if (number === undefined || !Number.isFinite(number)) return;
    const type = numberType(view.typeName ?? '');
    const value = type === 'Angle' ? (number * 180) / Math.PI : number;
    this.add(view, place, { value, type, form: view.step?.kind === 'member' ? 'member' : 'entry' });
  }

  private object(view: View, place: Place): void {
    const members = view.members(this.computed && place.depth === 0);
    const isItem = view.step?.kind === 'item' || view.step?.kind === 'entry';
    const className = view.node?.typeName;
    const context = [...place.context, ...place.name, ...this.vocabulary.rootsOf(className ?? '')];
    const key = (isItem ? members.find((member) => member.node && idIn(member)) : undefined) ?? place.key;
    if (!view.isDescribed) this.thresholds(view, place);
    for (const member of members) {
      const { step } = member;
      if (step?.kind !== 'member' || isPresentation(step.name) || (place.depth === 0 && identity.test(step.name)))
        continue;
      // With no C# to say so, a dictionary by id looks like an object.
      if (!member.isDescribed && /^\p{Lu}/u.test(step.key ?? ''))
        this.references.push({ id: step.key ?? '', isSet: true, typeName: 'string' });
      const file = member.declaredAt?.file;
      this.visit(member, {
        summary: (file && this.vocabulary.summaryOf(file, step.name)) || place.summary,
        folder: file && place.depth === 0 ? this.vocabulary.folderOf(file) : place.folder,
        path: place.path + member.path.slice(view.path.length),
        family: `${place.family}${className ? `:${className}` : ''}.${step.name}`,
        name: this.nameOf(step, place),
        context,
        key: typeof key === 'object' ? idIn(key) : key,
        keys: [...place.keys, step.key ?? step.name],
        scalar: step.name === 'Value' && !(view.node instanceof YamlMap) ? view.node : undefined,
        depth: place.depth + 1,
      });
    }
  }

  /** A private field is often abbreviated, so its YAML key says more. A wrapper's `Value` says nothing of its own. */
  private nameOf({ name, key }: { name: string; key: string | undefined }, holder: Place): readonly string[] {
    if (name === 'Value' && holder.name.length > 0) return holder.name;
    return this.vocabulary.rootsOf(name.startsWith('_') ? (key ?? name) : name);
  }

  /** With no C# to say so, `100: Critical` is a member whose name is a number. */
  private thresholds(view: View, place: Place): void {
    const entries =
      view.node instanceof YamlMap && view.node.keys.every((key) => /^\d+(?:\.\d+)?$/.test(key)) ? view.entries() : [];
    const texts = entries.map(({ value }) => (value.number() === undefined ? value.text() : undefined));
    for (const [index, { key }] of entries.entries()) {
      const text = texts[index];
      if (!text || texts.indexOf(text) !== texts.lastIndexOf(text)) continue;
      const path = appendStep(place.path, { keyOf: text });
      const inside = {
        ...place,
        path,
        key: text,
        isOneOfMany: entries.length > 1,
        table: { path: place.path, keys: texts.map((each) => each ?? ''), isDamage: false },
        family: `${place.family}[]`,
        keys: [...place.keys, text],
      };
      this.add(key, inside, { value: Number(key.text()), type: 'real', form: 'entry' });
    }
  }

  private list(view: View, place: Place): void {
    const items = view.items();
    this.count(view, place, items.length);
    if (items.length > maxParts) return;
    const firstField = this.fields.length;
    for (const [index, item] of items.entries()) {
      this.visit(item, {
        ...place,
        path: appendStep(place.path, index),
        family: `${place.family}[]`,
        isOneOfMany: place.isOneOfMany || (items.length > 1 && item.shape === 'scalar'),
        depth: place.depth + 1,
      });
    }
    this.sum(view, place, this.fields.slice(firstField), items.length);
  }

  /** The amounts of all of a list's items together, as in "a crate of 16 pizzas". */
  private sum(view: View, place: Place, inside: readonly Field[], itemCount: number): void {
    const amounts = inside.filter(
      ({ type, name, keys }) => type === 'integer' && name[0] === 'amount' && keys.length <= place.keys.length + 2,
    );
    const steps = new Set(amounts.map(({ path }) => path.slice(place.path.length).replace(/^\[\d+\]/, '')));
    if (itemCount < 2 || amounts.length !== itemCount || steps.size > 1) return;
    const whole = {
      ...place,
      path: `${place.path}.Sum(item => item${[...steps].join('')})`,
      family: `${place.family}.Sum()`,
    };
    this.add(view, whole, {
      value: amounts.reduce((all, { value }) => all + value, 0),
      type: 'integer',
      form: 'total',
    });
  }

  private dictionary(view: View, place: Place): void {
    const entries = view.entries();
    const isDamage = view.typeName === 'DamageSpecifier';
    if (!isDamage) this.count(view, place, entries.length);
    if (entries.length > maxParts) return;
    const family = `${place.family}[]`;
    const texts = entries.map(({ value }) => (value.shape === 'scalar' ? value.text() : undefined));
    const keys = entries.map(({ key }, index) => key.text() ?? texts[index] ?? '');
    const table = { path: place.path, keys, isDamage };
    const inside = (path: string, key: string): Place => {
      const isOneOfMany = entries.length > 1 && !/^\d/.test(key);
      return { ...place, path, key, isOneOfMany, table, family, keys: [...place.keys, key], depth: place.depth + 1 };
    };
    for (const [index, { key, value }] of entries.entries()) {
      if (value.step?.kind !== 'entry') continue;
      const text = texts[index];
      // A threshold is written the other way round: `100: Critical`.
      if (key.number() === undefined) {
        if (!isDamage) this.scalar(key, place);
      } else if (text && texts.indexOf(text) === texts.lastIndexOf(text)) {
        this.scalar(key, inside(appendStep(place.path, { keyOf: text }), text));
      }
      this.visit(value, inside(appendStep(place.path, { key: value.step.key }), value.step.key));
    }
    const total = entries.reduce((sum, { value }) => sum + (value.number() ?? Number.NaN), 0);
    if (isDamage && entries.length > 0 && Number.isFinite(total)) {
      const whole = { ...place, path: `${place.path}.GetTotal()`, family, table };
      this.add(view, whole, { value: total, type: 'real', form: 'total' });
    }
  }

  private count(view: View, place: Place, value: number): void {
    if (value < 2 || !view.node) return;
    const counted = { ...place, path: `${place.path}.Count()`, family: `${place.family}.Count()` };
    this.add(view, counted, { value, type: 'integer', form: 'count' });
  }

  private add(view: View, place: Place, number: Pick<Field, 'value' | 'type' | 'form'>): void {
    const named = quantityNamed([...place.context.slice(-2), ...place.name]);
    const byType = number.type === 'TimeSpan' ? 'time' : number.type === 'Angle' ? 'angle' : undefined;
    const quantity = number.form === 'count' ? undefined : (byType ?? named);
    const { depth: _, scalar, ...described } = place;
    const node = view.node ?? scalar;
    this.fields.push({ ...described, ...number, quantity, isSet: !!node, node });
  }
}

/** The id that a member holds, by itself or in a wrapper such as `ReagentId`. */
function idIn(member: View): string | undefined {
  const [inner] = member.shape === 'object' ? member.members() : [member];
  const text = inner?.shape === 'scalar' ? inner.text() : undefined;
  return text && /^\p{Lu}[\p{L}\d]*$/u.test(text) ? text : undefined;
}
