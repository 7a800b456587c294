/** Stand-ins for the engine's paths, sounds and sprites. */
import type { StandIn } from './stand-in.ts';

const paths = `namespace Robust.Shared.Utility;
  public readonly struct ResPath {
    public readonly string CanonPath;
    public ResPath() { CanonPath = ""; }
    public ResPath(string canonPath) { CanonPath = canonPath; }
    public static ResPath Empty => new("");
    public static ResPath Self => new(".");
    public static ResPath Root => new("/");
    public bool IsRooted => CanonPath.StartsWith("/");
    public static ResPath operator /(ResPath folder, ResPath below) =>
      below.IsRooted ? below
      : below == Self ? folder
      : new ResPath(folder.CanonPath + (folder.CanonPath.EndsWith("/") ? "" : "/") + below.CanonPath);
    public static ResPath operator /(ResPath folder, string below) => folder / new ResPath(below);
    public static bool operator ==(ResPath a, ResPath b) => a.CanonPath == b.CanonPath;
    public static bool operator !=(ResPath a, ResPath b) => a.CanonPath != b.CanonPath;
    public override string ToString() => CanonPath;
  }`;

/** Each `With…` method: its parameter, and the member that it sets. */
const audioChanges = [
  ['WithVolume', 'float', 'volume', 'Volume'],
  ['WithPitchScale', 'float', 'pitch', 'Pitch'],
  ['WithMaxDistance', 'float', 'dist', 'MaxDistance'],
  ['WithRolloffFactor', 'float', 'rolloffFactor', 'RolloffFactor'],
  ['WithReferenceDistance', 'float', 'refDistance', 'ReferenceDistance'],
  ['WithLoop', 'bool', 'loop', 'Loop'],
  ['WithPlayOffset', 'float', 'offset', 'PlayOffsetSeconds'],
  ['WithVariation', 'float?', 'variation', 'Variation'],
].map(
  ([method, type, name, member]) =>
    `public AudioParams ${method}(${type} ${name}) => this with { ${member} = ${name} };`,
);

const sounds = `namespace Robust.Shared.Audio;
  [DataDefinition] public struct AudioParams {
    float loudness;
    float tone = 1;
    [DataField] public float Volume { get => loudness; set => loudness = float.IsNaN(value) ? float.NegativeInfinity : value; }
    [DataField] public float Pitch { get => tone; set => tone = value < 0 && RobustEngine.Has("pitchClamped") ? 0 : value; }
    [DataField] public float MaxDistance = RobustEngine.Has("shortSoundRange") ? 15 : 20;
    [DataField] public float RolloffFactor = 1;
    [DataField] public float ReferenceDistance = 1;
    [DataField] public bool Loop;
    [DataField] public float PlayOffsetSeconds;
    [DataField] public float? Variation;
    public AudioParams() {}
    public static AudioParams Default => new();
    public AudioParams AddVolume(float volume) => WithVolume(Volume + volume);
    ${audioChanges.join('\n')}
  }
  [ImplicitDataDefinitionForInheritors] public abstract class SoundSpecifier {
    [DataField] public AudioParams Params = new();
    protected string Named(string text) => RobustEngine.Has("soundText") ? text : RobustEngine.Missing("the text of a sound");
  }
  public sealed class SoundPathSpecifier : SoundSpecifier {
    [DataField(required: true)] public ResPath Path;
    public SoundPathSpecifier(ResPath path, AudioParams? @params = null) { Path = path; if (@params != null) Params = @params.Value; }
    public SoundPathSpecifier(string path, AudioParams? @params = null) : this(new ResPath(path), @params) {}
    public override string ToString() => Named("SoundPathSpecifier(" + Path.CanonPath + ")");
  }
  public sealed class SoundCollectionSpecifier : SoundSpecifier {
    [DataField(required: true)] public string? Collection;
    public SoundCollectionSpecifier(string collection, AudioParams? @params = null) { Collection = collection; if (@params != null) Params = @params.Value; }
    public override string ToString() => Named("SoundCollectionSpecifier(" + Collection + ")");
  }
  [Prototype] public sealed class SoundCollectionPrototype : IPrototype {
    [IdDataField] public string ID { get; }
    [DataField("files")] public List<ResPath> PickFiles = new();
  }`;

const sprites = `namespace Robust.Shared.Utility;
  public abstract class SpriteSpecifier {
    public static SpriteSpecifier Invalid => new Texture(ResPath.Self);
    [DataDefinition] public sealed class Rsi : SpriteSpecifier {
      [DataField("sprite", required: true)] public ResPath RsiPath;
      [DataField("state", required: true)] public string RsiState;
      public Rsi(ResPath rsiPath, string rsiState) { RsiPath = rsiPath; RsiState = rsiState; }
      public override bool Equals(object other) => other is Rsi rsi && RsiPath == rsi.RsiPath && RsiState == rsi.RsiState;
    }
    public sealed class Texture : SpriteSpecifier {
      [DataField("texture")] public ResPath TexturePath;
      public Texture(ResPath texturePath) { TexturePath = texturePath; }
      public override bool Equals(object other) => other is Texture texture && TexturePath == texture.TexturePath;
    }
    public sealed class EntityPrototype : SpriteSpecifier {
      [DataField("entity")] public string EntityPrototypeId;
      public EntityPrototype(string entityPrototypeId) { EntityPrototypeId = entityPrototypeId; }
      public override bool Equals(object other) => other is EntityPrototype icon && EntityPrototypeId == icon.EntityPrototypeId;
    }
  }`;

const layers = `namespace Robust.Shared.GameObjects;
  public enum LayerRenderingStrategy { Default, SnapToCardinals, NoRotation, UseSpriteStrategy }
  [DataDefinition] public sealed class PrototypeLayerData {
    [DataField] public string? Shader;
    [DataField("texture")] public string? TexturePath;
    [DataField("sprite")] public string? RsiPath;
    [DataField] public string? State;
    [DataField] public Vector2? Scale;
    [DataField] public Angle? Rotation;
    [DataField] public Vector2? Offset;
    [DataField] public bool? Visible;
    [DataField] public Color? Color;
    [DataField("map")] public HashSet<string>? MapKeys;
    [DataField] public LayerRenderingStrategy? RenderingStrategy;
    [DataField] public PrototypeCopyToShaderParameters? CopyToShaderParameters;
    [DataField] public bool Cycle;
    [DataField] public bool Loop = true;
  }
  [DataDefinition] public sealed class PrototypeCopyToShaderParameters {
    [DataField(required: true)] public string LayerKey;
    [DataField] public string? ParameterTexture;
    [DataField] public string? ParameterUV;
  }`;

export const resourceTypes: readonly StandIn[] = [
  { names: ['ResPath'], code: paths },
  {
    names: [
      'AudioParams',
      'SoundSpecifier',
      'SoundPathSpecifier',
      'SoundCollectionSpecifier',
      'SoundCollectionPrototype',
    ],
    code: sounds,
  },
  { names: ['SpriteSpecifier', 'Rsi', 'Texture', 'EntityPrototype'], code: sprites },
  { names: ['PrototypeLayerData', 'PrototypeCopyToShaderParameters', 'LayerRenderingStrategy'], code: layers },
];
