/** A stack looks as full as it is: it shows one of its states, or if it is composite, so many of its layers. */
import { componentView, prototypeView, type View } from '../../game/components/view.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { flagAt, idsAt, numberAt, textAt } from '../fields.ts';
import { components, kinds } from '../game-names.ts';
import { layersAt, type Sprite } from './layer.ts';

export function drawStack(sprite: Sprite, stack: View, entity: Prototype, snapshot: Snapshot): void {
  const states = idsAt(stack, 'layerStates');
  const levels = states.length > 0 ? fullness(stack, entity, snapshot) * states.length : Number.NaN;
  if (Number.isNaN(levels)) return;
  if (flagAt(stack, 'composite')) {
    for (const [index, key] of states.entries())
      for (const layer of layersAt(sprite, key)) layer.visible = index < Math.round(levels);
    return;
  }
  for (const layer of layersAt(sprite, textAt(stack, 'baseLayer') ?? '')) {
    layer.state = states[Math.min(Math.floor(levels), states.length - 1)];
    layer.visible = true;
  }
}

/** From 0 to 1, or NaN where the count can't be read. */
function fullness(stack: View, entity: Prototype, snapshot: Snapshot): number {
  let count = numberAt(stack, 'count', 'int', 30);
  let most = capacity(stack, snapshot) ?? count;
  const byThreshold = textAt(stack, 'layerFunction') === 'Threshold';
  const steps = byThreshold ? componentView(snapshot, entity, components.stackLayerThreshold) : undefined;
  if (steps) {
    const thresholds = steps.get('thresholds', { type: 'List<int>' }).items();
    const passed = thresholds.filter((threshold) => count >= (threshold.number() ?? Infinity)).length;
    [count, most] = [passed, Math.min(thresholds.length + 1, most)];
  }
  return Math.min(Math.max(count / most, 0), 1);
}

/** Undefined where the stack's type is missing. */
function capacity(stack: View, snapshot: Snapshot): number | undefined {
  const type = snapshot.prototypes.get(kinds.stack, textAt(stack, 'stackType') ?? '');
  const own = stack.get('maxCountOverride', { type: 'int' }).number();
  return own ?? (type && (prototypeView(snapshot, type).get('maxCount', { type: 'int' }).number() ?? Infinity));
}
