/**
 * Stand-ins for those of the engine's components whose numbers a guide quotes. Each has only the members whose keys and
 * defaults are the same in every version of the engine that we know; any other member is unknown.
 */
import type { StandIn } from './stand-in.ts';

const despawn = `namespace Robust.Shared.Spawners;
  [RegisterComponent] public sealed class TimedDespawnComponent : Component {
    [DataField] public float Lifetime = 5;
  }`;

const light = `namespace Robust.Shared.GameObjects;
  [RegisterComponent] public sealed class PointLightComponent : Component {
    [DataField] public float Radius = 5;
    [DataField] public float Energy = 1;
    [DataField] public float Softness = 1;
    [DataField] public Color Color = Color.White;
    [DataField] public Vector2 Offset;
    [DataField] public bool Enabled = true;
    [DataField] public bool CastShadows = true;
  }`;

// The engine turns a box into a polygon as it loads it, so the circle is the only shape that is known.
const fixtures = `namespace Robust.Shared.Physics {
    using Robust.Shared.Physics.Dynamics;
    [RegisterComponent] public sealed class FixturesComponent : Component {
      [DataField, NeverPushInheritance] public Dictionary<string, Fixture> Fixtures = new();
    }
  }
  namespace Robust.Shared.Physics.Dynamics {
    using Robust.Shared.Physics.Collision.Shapes;
    [DataDefinition] public sealed class Fixture {
      [DataField] public IPhysShape Shape = (IPhysShape) (object) RobustEngine.Missing("PolygonShape");
      [DataField] public float Density = 1;
      [DataField] public float Friction = 0.4f;
      [DataField] public float Restitution;
      [DataField] public bool Hard = true;
    }
  }`;

export const componentTypes: readonly StandIn[] = [
  { names: ['TimedDespawnComponent'], code: despawn },
  { names: ['PointLightComponent'], code: light },
  { names: ['FixturesComponent', 'Fixture'], code: fixtures },
];
