/** One prototype, or one component of an entity, being read: the root that all its views share. */
import { lazy } from '../../../shared/memoize.ts';
import { Unknown } from '../csharp/runtime/unknown.ts';
import { defaultRules, inheritComponent, inheritFields } from '../prototypes/inherit.ts';
import type { Prototype } from '../prototypes/prototype.ts';
import { withoutName } from './component-class.ts';
import { readRoot } from './read-node.ts';
import type { Session } from './session.ts';
import { inferredSlot, Slot, unknownSlot } from './slot.ts';

export class ViewRoot {
  private recheck: Session | undefined;

  /** The same root in a session that takes the other way at each doubt. */
  readonly recheckedSlot: () => Slot = lazy(() => {
    this.recheck = this.session.recheck();
    return rootSlot(this.recheck, this.prototype, this.component);
  });

  constructor(
    readonly session: Session,
    readonly prototype: Prototype,
    readonly component?: string,
    readonly slot: Slot = rootSlot(session, prototype, component),
  ) {}

  /** Whether anything read so far depends on more than the YAML of the root. */
  get usedContext(): boolean {
    return this.session.usedContext || this.recheck?.usedContext === true;
  }
}

/** A prototype, or with `component` that component of an entity. */
export function rootSlot(session: Session, prototype: Prototype, component?: string): Slot {
  const { classes } = session;
  const owner = component === undefined ? undefined : classes.classOf(component);
  const type = component === undefined ? classes.prototypeClass(prototype.kind) : owner?.type;
  const node =
    component === undefined
      ? inheritFields(prototype, classes.kindRules(prototype.kind))
      : inheritComponent(prototype, component, owner?.rules ?? defaultRules);
  if (!node || prototype.fault) {
    const why = new Unknown(prototype.fault ?? `${prototype.id} has no ${component} component`);
    return unknownSlot(session, { typing: 'declared', type, node }, why);
  }
  if (!type) return inferredSlot(session, component === undefined ? node : withoutName(node));
  return new Slot(session, { typing: 'declared', type, node, component: owner }, () =>
    owner ? owner.instantiate(node, session) : readRoot(node, type, session),
  );
}
