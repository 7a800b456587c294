using System.Numerics;

/// <summary>Values of every type, leaning towards the hard ones: midpoints, extremes and powers of two and ten.</summary>
sealed class RandomValues(Random random)
{
    readonly Type[] _enums = RandomEnums.Declare(random, 300);

    static readonly double[] Extremes =
    [
        0, -0.0, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.MaxValue, double.Epsilon,
        float.MaxValue, float.Epsilon, 2.2250738585072014E-308, 1.17549435E-38f, 7.038531E-26f, 1e23,
    ];

    public object Next() => random.Next(40) switch
    {
        < 11 => Float(),
        < 20 => Double(),
        < 23 => Decimal(),
        < 29 => random.Pick<object>((sbyte)Long(), (byte)Long(), (short)Long(), (ushort)Long(), (int)Long(), (int)Long(), (uint)Long(), Long(), (ulong)Long()),
        < 36 => TimeSpan.FromTicks(random.Next(2) == 0 ? Long() : random.Next(-100, 5000) * (long)Math.Pow(10, random.Next(12))),
        < 38 => Enum.ToObject(random.Pick(_enums), random.Next(4) == 0 ? Long() : random.Next(-4, 17)),
        < 39 => new Vector2(Float(), Float()),
        _ => random.Pick<object>(true, false, 'x', 'я', "", "12.50"),
    };

    long Long() => random.Next(10) switch
    {
        0 => random.Pick(0, -1, long.MinValue, long.MaxValue, int.MinValue, int.MaxValue),
        1 => random.Next(-200, 200) * 5 * (long)Math.Pow(10, random.Next(15)),
        _ => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64),
    };

    float Float() => random.Next(5) == 0 ? BitConverter.Int32BitsToSingle((int)random.NextInt64()) : (float)Real(38);

    double Double() => random.Next(5) == 0 ? BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)) : Real(308);

    double Real(int range) => random.Pick(1, 1, -1) * random.Next(12) switch
    {
        0 => random.Pick(Extremes),
        1 => Math.ScaleB(1, random.Next(-range * 7 / 2, range * 7 / 2)),
        2 => double.Parse($"{random.Next(1, 1000)}e{random.Next(-25, 30)}"),
        3 => Math.Pow(10, random.Next(-6, 19)) * (1 - Math.Pow(10, -random.Next(1, 18)) / 2),
        4 or 5 => Math.ScaleB(Long(), -random.Next(12)),
        6 => Math.ScaleB(random.Next(40), -random.Next(8)),
        7 or 8 => (random.Next((int)Math.Pow(10, random.Next(6))) * 10 + 5) / Math.Pow(10, random.Next(7)),
        9 => random.Next(100_000) / Math.Pow(10, random.Next(5)),
        _ => random.NextDouble() * Math.Pow(10, random.Next(-8, 20)),
    };

    decimal Decimal() => random.Next(3) == 0
        ? new decimal((int)Long(), (int)Long(), (int)Long(), random.Next(2) == 0, (byte)random.Next(29))
        : new decimal(random.Next(30) * random.Pick(1, 5, 100, 12345), 0, 0, random.Next(3) == 0, (byte)random.Next(8));
}

static class RandomExtensions
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
