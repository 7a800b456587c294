/** Stand-ins for the engine's references to entities, which in a prototype are all empty, and for its events. */
import type { StandIn } from './stand-in.ts';

const references = `namespace Robust.Shared.GameObjects;
  public readonly struct EntityUid {
    public readonly int Id;
    public static EntityUid Invalid => default;
    public override string ToString() => Id.ToString();
  }
  public struct Entity<T> {
    public EntityUid Owner;
    public T Comp;
    public override string ToString() => RobustEngine.Missing("Entity<T>.ToString()");
  }`;

const componentName = `namespace Robust.Shared.GameObjects;
  public readonly struct CompName {
    public readonly string Name;
    public static implicit operator string(CompName name) => name.Name;
    public override string ToString() => Name;
  }`;

const coordinates = `namespace Robust.Shared.Map;
  public readonly struct EntityCoordinates {
    public readonly EntityUid EntityId;
    public readonly Vector2 Position;
    public static EntityCoordinates Invalid => default;
    public override string ToString() => "EntId=" + EntityId + ", X=" + Position.X.ToString("N2") + ", Y=" + Position.Y.ToString("N2");
  }`;

const events = `namespace Robust.Shared.GameObjects;
  public abstract class EntityEventArgs {}
  public abstract class HandledEntityEventArgs : EntityEventArgs { public bool Handled { get; set; } }
  public abstract class CancellableEntityEventArgs : EntityEventArgs { public bool Cancelled { get; } }`;

const flags = `namespace Robust.Shared.Utility;
  public sealed class PrototypeFlags<T> : IEnumerable<string> {
    [DataField("flags")] HashSet<string> _flags;
    public PrototypeFlags(params string[] flags) { _flags = flags.ToHashSet(); }
    public int Count => _flags.Count;
    public bool Contains(string flag) => _flags.Contains(flag);
    public IEnumerable<string> GetEnumerator() => _flags.ToList();
  }`;

export const entityTypes: readonly StandIn[] = [
  { names: ['EntityUid', 'Entity'], code: references },
  { names: ['CompName'], code: componentName },
  { names: ['EntityCoordinates'], code: coordinates },
  { names: ['EntityEventArgs', 'HandledEntityEventArgs', 'CancellableEntityEventArgs'], code: events },
  { names: ['PrototypeFlags'], code: flags },
];
