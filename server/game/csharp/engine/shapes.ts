/** Stand-ins for the engine's boxes, shapes and noise. */
import type { StandIn } from './stand-in.ts';

function box(name: string, number: string, vector: string, extra = ''): string {
  return `public struct ${name} {
    public ${number} Left, Bottom, Right, Top;
    public ${name}(${number} left, ${number} bottom, ${number} right, ${number} top) { Left = left; Bottom = bottom; Right = right; Top = top; }
    public ${name}(${vector} bottomLeft, ${vector} topRight) : this(bottomLeft.X, bottomLeft.Y, topRight.X, topRight.Y) {}
    public static ${name} Empty => default;
    public ${vector} BottomLeft => new(Left, Bottom);
    public ${vector} TopRight => new(Right, Top);
    public ${number} Width => Math.Abs(Right - Left);
    public ${number} Height => Math.Abs(Top - Bottom);
    public override string ToString() => "(" + Left + ", " + Bottom + ", " + Right + ", " + Top + ")";
    ${extra}
  }`;
}

const boxes = `namespace Robust.Shared.Maths;
  ${box('Box2', 'float', 'Vector2', 'public static Box2 UnitCentered => new(-0.5f, -0.5f, 0.5f, 0.5f);')}
  ${box('Box2i', 'int', 'Vector2i')}
  [Flags] public enum DirectionFlag : sbyte { None, South = 1, East = 2, North = 4, West = 8, SouthEast = 3, NorthEast = 6, NorthWest = 12, SouthWest = 9 }`;

/** Older engines have their own vectors of these names, which print differently. */
function vector(name: string, parts: string): string {
  const names = [...parts];
  return `public struct ${name} {
    public float ${names.join(', ')};
    public ${name}(${names.map((part) => `float ${part.toLowerCase()}`).join(', ')}) { ${names.map((part) => `${part} = ${part.toLowerCase()};`).join(' ')} }
    public static ${name} Zero => default;
    public override string ToString() => RobustEngine.Missing("the text of a ${name}");
  }`;
}

const vectors = `namespace System.Numerics; ${vector('Vector3', 'XYZ')} ${vector('Vector4', 'XYZW')}`;

const circle = `namespace Robust.Shared.Physics.Collision.Shapes;
  public interface IPhysShape {}
  [DataDefinition] public sealed class PhysShapeCircle : IPhysShape {
    [DataField] public float Radius = 0.5f;
    [DataField] public Vector2 Position;
    public PhysShapeCircle() {}
    public PhysShapeCircle(float radius) { Radius = radius; }
    public PhysShapeCircle(float radius, Vector2 position) { Radius = radius; Position = position; }
  }`;

/** By YAML key: the type, and the default. The engine names each field `m` and its key. */
const noiseFields = Object.entries({
  seed: ['int', '1337'],
  frequency: ['float', '0.01f'],
  noiseType: ['NoiseType', 'default'],
  rotationType3D: ['RotationType3D', 'default'],
  transformType3D: ['TransformType3D', 'TransformType3D.DefaultOpenSimplex2'],
  fractalType: ['FractalType', 'default'],
  octaves: ['int', '3'],
  lacunarity: ['float', '2'],
  gain: ['float', '0.5f'],
  weightedStrength: ['float', '0'],
  pingPongStrength: ['float', '2'],
  cellularDistanceFunction: ['CellularDistanceFunction', 'CellularDistanceFunction.EuclideanSq'],
  cellularReturnType: ['CellularReturnType', 'CellularReturnType.Distance'],
  cellularJitterModifier: ['float', '1'],
  domainWarpType: ['DomainWarpType', 'default'],
  warpTransformType3D: ['TransformType3D', 'TransformType3D.DefaultOpenSimplex2'],
  domainWarpAmp: ['float', '1'],
}).map(
  ([key, [type, value]]) => `[DataField("${key}")] ${type} m${key.charAt(0).toUpperCase()}${key.slice(1)} = ${value};`,
);

const noiseEnums = {
  NoiseType: 'OpenSimplex2, OpenSimplex2S, Cellular, Perlin, ValueCubic, Value',
  RotationType3D: 'None, ImproveXYPlanes, ImproveXZPlanes',
  TransformType3D: 'None, ImproveXYPlanes, ImproveXZPlanes, DefaultOpenSimplex2',
  FractalType: 'None, FBm, Ridged, PingPong, DomainWarpProgressive, DomainWarpIndependent',
  CellularDistanceFunction: 'Euclidean, EuclideanSq, Manhattan, Hybrid',
  CellularReturnType: 'CellValue, Distance, Distance2, Distance2Add, Distance2Sub, Distance2Mul, Distance2Div',
  DomainWarpType: 'OpenSimplex2, OpenSimplex2Reduced, BasicGrid',
};

const noise = `namespace Robust.Shared.Noise;
  [DataDefinition] public sealed class FastNoiseLite {
    ${Object.entries(noiseEnums)
      .map(([name, members]) => `public enum ${name} : byte { ${members} }`)
      .join('\n')}
    ${noiseFields.join('\n')}
    public FastNoiseLite() {}
    public FastNoiseLite(int seed) { mSeed = seed; }
  }`;

export const shapeTypes: readonly StandIn[] = [
  { names: ['Box2', 'Box2i', 'DirectionFlag'], code: boxes },
  { names: ['Vector3', 'Vector4'], code: vectors },
  { names: ['IPhysShape', 'PhysShapeCircle'], code: circle },
  { names: ['FastNoiseLite', ...Object.keys(noiseEnums)], code: noise },
];
