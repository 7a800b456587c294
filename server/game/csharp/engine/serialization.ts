/** Stand-ins for what the engine hands to a checkout's own serializers: YAML nodes, and the serialization manager. */

import type { NativeCall } from '../runtime/data.ts';
import { type Instance, List } from '../runtime/data.ts';
import { HashTable } from '../runtime/hash-table.ts';
import type { StandIn } from './stand-in.ts';

const nodes = `namespace Robust.Shared.Serialization.Markdown;
  public abstract class DataNode {
    public string? Tag;
    public abstract bool IsEmpty { get; }
    public bool IsNull;
    public DataNode Copy() => Duplicate();
    protected extern DataNode Duplicate();
  }
  public sealed class ValueDataNode : DataNode {
    public string Value = "";
    public ValueDataNode() {}
    public ValueDataNode(string? value) { Value = value ?? ""; IsNull = value == null; }
    public override bool IsEmpty => string.IsNullOrWhiteSpace(Value);
    public new ValueDataNode Copy() => (ValueDataNode) Duplicate();
    public override string ToString() => Value;
    // Older engines hand out a mapping's keys as nodes.
    public static explicit operator ValueDataNode(string key) => new(key);
  }
  public sealed class SequenceDataNode : DataNode, IEnumerable<DataNode> {
    public List<DataNode> Sequence = new();
    public SequenceDataNode() {}
    public SequenceDataNode(params DataNode[] nodes) { Sequence.AddRange(nodes); }
    public SequenceDataNode(List<DataNode> nodes) { Sequence = nodes; }
    public int Count => Sequence.Count;
    public override bool IsEmpty => Count == 0;
    public DataNode this[int index] { get => Sequence[index]; set => Sequence[index] = value; }
    public T Cast<T>(int index) => (T) Sequence[index];
    public void Add(DataNode node) => Sequence.Add(node);
    public void Insert(int index, DataNode node) => Sequence.Insert(index, node);
    public void RemoveAt(int index) => Sequence.RemoveAt(index);
    public new SequenceDataNode Copy() => (SequenceDataNode) Duplicate();
    public IEnumerable<DataNode> GetEnumerator() => Sequence;
  }
  public sealed class MappingDataNode : DataNode, IEnumerable<KeyValuePair<string, DataNode>> {
    public Dictionary<string, DataNode> Children = new();
    public MappingDataNode() {}
    public MappingDataNode(int size) {}
    public int Count => Children.Count;
    public override bool IsEmpty => Count == 0;
    public List<string> Keys => Children.Keys.ToList();
    public List<DataNode> Values => Children.Values.ToList();
    public DataNode this[string key] { get => Children[key]; set => Children[key] = value; }
    public bool Has(string key) => Children.ContainsKey(key);
    public bool ContainsKey(string key) => Has(key);
    public DataNode Get(string key) => Children[key];
    public T Get<T>(string key) => (T) Children[key];
    public T Cast<T>(string key) => Get<T>(key);
    public ValueDataNode GetKeyNode(string key) => new(key);
    public bool TryGetValue(string key, out DataNode? value) => Children.TryGetValue(key, out value);
    public bool TryGet(string key, out DataNode? node) => Children.TryGetValue(key, out node);
    public bool TryGet<T>(string key, out T? node) where T : DataNode => (node = Has(key) ? Children[key] as T : null) != null;
    public MappingDataNode Add(string key, DataNode node) { Children.Add(key, node); return this; }
    public MappingDataNode Add(string key, string value) => Add(key, new ValueDataNode(value));
    public bool TryAdd(string key, DataNode value) => Children.TryAdd(key, value);
    public bool TryAddCopy(string key, DataNode value) => !Has(key) && TryAdd(key, value.Copy());
    // Built anew, since a later key would otherwise take the place that this one frees.
    public bool Remove(string key) { var had = Children.Remove(key); Children = new(Children); return had; }
    public new MappingDataNode Copy() => (MappingDataNode) Duplicate();
    public IEnumerable<KeyValuePair<string, DataNode>> GetEnumerator() => Children.ToList();
  }`;

const readOptions = 'InstantiationDelegate<T>? instanceProvider = null, bool notNullableOverride = false';

/** The reader fills in the two delegates. */
const manager = `namespace Robust.Shared.Serialization.Manager;
  public interface ISerializationContext {}
  public sealed class SerializationHookContext {}
  public abstract class BaseTypeSerializer { public ISerializationManager SerMan; }
  public sealed class IDependencyCollection { public T Resolve<T>() => IoCManager.Resolve<T>(); }
  public sealed class ISerializationManager {
    Func<Type, DataNode, object> read;
    Func<Type, DataNode, DataNode, DataNode> push;
    object Plainly(Type type, DataNode node, bool isUnusual) => isUnusual ? RobustEngine.Missing("this way to read a node") : read(type, node);
    public T Read<T>(DataNode node, SerializationHookContext hookCtx, ISerializationContext? context = null, ${readOptions}) => (T) Plainly(typeof(T), node, instanceProvider != null);
    public T Read<T>(DataNode node, ISerializationContext? context = null, bool skipHook = false, ${readOptions}) => (T) Plainly(typeof(T), node, skipHook || instanceProvider != null);
    public object? Read(Type type, DataNode node, SerializationHookContext hookCtx, ISerializationContext? context = null, bool notNullableOverride = false) => read(type, node);
    public object? Read(Type type, DataNode node, ISerializationContext? context = null, bool skipHook = false, bool notNullableOverride = false) => Plainly(type, node, skipHook);
    public DataNode PushComposition(Type type, DataNode parent, DataNode child, ISerializationContext? context = null) => push(type, child, parent);
    public TNode PushComposition<TType, TNode>(TNode parent, TNode child, ISerializationContext? context = null) => (TNode) push(typeof(TType), child, parent);
    public TNode PushCompositionWithGenericNode<TNode>(Type type, TNode parent, TNode child, ISerializationContext? context = null) => (TNode) push(type, child, parent);
    public MappingDataNode CombineMappings(MappingDataNode child, MappingDataNode parent) {
      var combined = child.Copy();
      foreach (var pair in parent) combined.TryAddCopy(pair.Key, pair.Value);
      return combined;
    }
  }`;

const vectors = `namespace Robust.Shared.Utility;
  public static class VectorSerializerUtility {
    public static bool TryParseArgs(string value, int count, out string[]? args) {
      args = value.Split(',');
      if (args.Length != count) args = value.Split('x');
      if (args.Length != count) args = null;
      return args != null;
    }
  }`;

/** A deep copy. Parts that have not been looked at are still deferred, so each copy works out its own. */
function duplicate(node: Instance, call: NativeCall): Instance {
  const copy = node.copy();
  call.run.step();
  for (const [field, held] of copy.slots) {
    if (held instanceof List) {
      const items = held.items.map((item) => duplicate(item as Instance, call));
      copy.slots.set(field, new List(held.type, items));
    } else if (held instanceof HashTable) {
      const table = new HashTable(held.type, call.run);
      for (const { key, value } of held.entries()) table.add(key, duplicate(value as Instance, call));
      copy.slots.set(field, table);
    }
  }
  return copy;
}

export const serializationTypes: readonly StandIn[] = [
  {
    names: ['DataNode', 'ValueDataNode', 'SequenceDataNode', 'MappingDataNode'],
    code: nodes,
    natives: { Duplicate: duplicate },
  },
  {
    names: [
      'ISerializationManager',
      'ISerializationContext',
      'SerializationHookContext',
      'IDependencyCollection',
      'BaseTypeSerializer',
    ],
    code: manager,
  },
  { names: ['VectorSerializerUtility'], code: vectors },
];
