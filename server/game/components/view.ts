/**
 * The typed reader: a lazy cursor over a prototype or a component, at any depth. It reads as the checkout's C# does,
 * with its defaults, and infers types where no C# describes the YAML. Nothing here throws, and a step that leads
 * nowhere gives a view whose value is unknown.
 */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { appendStep, keyText } from '../../../shared/expressions/write-path.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { Origin } from '../../../shared/origin.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import { isUnknown, unknown, type Value } from '../../../shared/value.ts';
import { Instance, Mutable } from '../csharp/runtime/data.ts';
import { runtimeType } from '../csharp/runtime/runtime-type.ts';
import { isScalarStruct } from '../csharp/runtime/scalar-value.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import { componentNames, inheritFields } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { isNull } from '../yaml/is-null.ts';
import { type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import type { ComponentModel, ReadContext } from './component-model.ts';
import { type Fallback, keySlot, memberSlot, memberSlots } from './member-slots.ts';
import { memberOrigin, nodeOrigin } from './origins.ts';
import { entrySlots, itemSlots, wrappedDictionary } from './part-slots.ts';
import { isInferredClass } from './read-inferred.ts';
import { inferredSlot, type Slot, type Step } from './slot.ts';
import { agreed, ValueBuilder } from './to-value.ts';
import { ViewRoot } from './view-root.ts';

export type { Fallback, Step };

/** The part of a snapshot that a view reads. */
export interface ViewSource {
  readonly components: ComponentModel;
  readonly readContext: ReadContext;
}

export interface EntryView {
  readonly key: View;
  readonly value: View;
}

const numericType = /^(?:s?byte|u?short|u?int|u?long|float|double|decimal|FixedPoint2|TimeSpan|Angle)\??$/;
const ticksPerSecond = 1e7;

export function prototypeView({ components, readContext }: ViewSource, prototype: Prototype): View {
  return View.of(new ViewRoot(components.session(readContext), prototype));
}

/** The same inherited YAML with no class, for salvaging what can be shown of a prototype that the game would refuse. */
export function writtenView({ components, readContext }: ViewSource, prototype: Prototype): View {
  const session = components.session(readContext);
  const fields = inheritFields(prototype, components.kindRules(prototype.kind));
  return View.of(new ViewRoot(session, prototype, undefined, inferredSlot(session, fields)));
}

/** Undefined if the entity does not have the component. */
export function componentView(source: ViewSource, entity: Prototype, component: string): View | undefined {
  if (!componentNames(entity).includes(component)) return undefined;
  return View.of(new ViewRoot(source.components.session(source.readContext), entity, component));
}

export class View {
  private built: Value | undefined;

  private constructor(
    private readonly root: ViewRoot,
    private readonly slot: Slot,
    /** The same place in the session that checks doubts. */
    private readonly rechecked: () => Slot | undefined,
    readonly parent: View | undefined,
  ) {}

  static of(root: ViewRoot): View {
    return new View(root, root.slot, root.recheckedSlot, undefined);
  }

  /** The YAML that sets it. Undefined for a default. */
  get node(): YamlNode | undefined {
    return this.slot.facts.node;
  }

  get step(): Step | undefined {
    return this.slot.facts.step;
  }

  /** Where the member that it is, or is part of the default of, is declared. */
  get declaredAt(): SourceLocation | undefined {
    return this.slot.facts.member?.location;
  }

  /** Whether C# or a declaration gives its type. */
  get isDescribed(): boolean {
    return this.slot.facts.typing === 'declared' && !this.slot.type.underlying.isOpaque;
  }

  /** Its actual class or type, such as `HealthChange` or `ProtoId<ReagentPrototype>`. */
  get typeName(): string | undefined {
    const { datum, facts } = this.slot;
    if (datum instanceof Unknown || datum === null) return this.node?.typeName ?? facts.type?.underlying.plain.display;
    const type = runtimeType(datum, this.slot.type);
    return isInferredClass(type) ? this.node?.typeName : type.plain.display;
  }

  /** What there is to step into. An object that YAML writes as a dictionary, such as damage, has entries. */
  get shape(): 'scalar' | 'list' | 'dictionary' | 'object' | 'none' {
    const { datum } = this.slot.opened;
    if (datum instanceof Unknown || datum === null) return 'none';
    if (!(datum instanceof Mutable) || isScalarStruct(datum.type)) return 'scalar';
    if (datum instanceof Instance) return datum.type.name === 'DamageSpecifier' ? 'dictionary' : 'object';
    return datum.type.args.length === 2 ? 'dictionary' : 'list';
  }

  /** Whether it is an object that also stands above it, so that a walk would never end. */
  get isCycle(): boolean {
    for (let above = this.parent; above; above = above.parent) if (above.slot.datum === this.slot.datum) return true;
    return false;
  }

  /** The steps from the root, as an expression spells them. */
  get path(): string {
    const { parent, step, slot } = this;
    if (!parent || !step) return '';
    const holder = parent.slot.datum;
    const inner = holder instanceof Instance && parent.shape === 'object' && wrappedDictionary(holder.type);
    const above = inner && step.kind !== 'member' ? appendStep(parent.path, inner.name) : parent.path;
    if (step.kind === 'item') return appendStep(above, step.index);
    if (step.kind === 'entry') return appendStep(above, { key: step.key });
    if (step.kind === 'member') return [...(slot.facts.includedBy ?? []), step.name].reduce(appendStep, above);
    return appendStep(above, { keyOf: keyText(parent.get(step.key).value()) });
  }

  /** What a YAML key sets: a data field or a dictionary's entry. `fallback` applies only where no C# describes it. */
  get(key: string, fallback?: Fallback): View {
    return this.child((slot) => keySlot(slot, key, fallback));
  }

  /** By its C# name, computed or not. */
  member(name: string): View {
    return this.child((slot) => memberSlot(slot, name));
  }

  /** Its data fields and its public fields; with `computed`, its other public properties too. */
  members(computed = false): View[] {
    return this.children((slot) => memberSlots(slot, computed));
  }

  items(): View[] {
    return this.children(itemSlots);
  }

  entries(): EntryView[] {
    const views = this.children((slot) => entrySlots(slot).flatMap(({ key, value }) => [key, value]));
    return views.flatMap((key, index) => (index % 2 === 0 ? { key, value: views[index + 1] as View } : []));
  }

  value(): Value {
    this.built ??= this.checked(valueIn(this.slot));
    return this.built;
  }

  /** A `TimeSpan` is in seconds and an `Angle` in radians. Undefined unless it is a known number. */
  number(): number | undefined {
    const value = this.scalar();
    if (!value || !numericType.test(value.type) || value.value === null) return undefined;
    return Number(value.value) / (value.type.startsWith('TimeSpan') ? ticksPerSecond : 1);
  }

  /** Of a string, an id, a path or an enum. Where no type is given, any scalar as it is written. */
  text(): string | undefined {
    const { node } = this;
    if (this.slot.facts.typing === 'inferred')
      return node instanceof YamlScalar && !isNull(node) ? node.text : undefined;
    const value = this.scalar();
    return typeof value?.value === 'string' && !numericType.test(value.type) ? value.value : undefined;
  }

  bool(): boolean | undefined {
    const value = this.scalar()?.value;
    return typeof value === 'boolean' ? value : undefined;
  }

  origin(): Origin | undefined {
    const { prototype, component } = this.root;
    const { node, member, writer } = this.slot.facts;
    if (writer?.location) return memberOrigin(writer, prototype, component);
    return node ? nodeOrigin(node, prototype, component) : member && memberOrigin(member, prototype, component);
  }

  /** The faults in the content that any view of this root has met so far. */
  diagnostics(): readonly Diagnostic[] {
    return [...this.root.session.warnings];
  }

  private scalar(): Exclude<Value, { type: 'unknown'; reason: string }> | undefined {
    const value = this.shape === 'scalar' ? this.value() : undefined;
    return value && !isUnknown(value) ? value : undefined;
  }

  private checked(value: Value): Value {
    const { doubt } = this.root.session;
    if (!doubt || isUnknown(value)) return value;
    const other = this.rechecked();
    const why = unknown(new Unknown(`it depends on ${doubt}`, { at: this.slot.facts.member?.location }).reason);
    return agreed(value, other && valueIn(other), why);
  }

  private child(step: (slot: Slot) => Slot): View {
    const rechecked = lazy(() => {
      const other = this.rechecked();
      return other && step(other);
    });
    return new View(this.root, step(this.slot), rechecked, this);
  }

  private children(step: (slot: Slot) => Slot[]): View[] {
    const others = lazy(() => {
      const other = this.rechecked();
      return other ? step(other) : [];
    });
    return step(this.slot).map((slot, index) => new View(this.root, slot, () => others()[index], this));
  }
}

function valueIn(slot: Slot): Value {
  return new ValueBuilder(slot.session).build(
    () => slot.read(),
    () => slot.type,
  );
}
