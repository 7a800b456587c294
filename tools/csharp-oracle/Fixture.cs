// What generated expressions work on. Both the compiler and the evaluator read this file.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;

namespace Oracle;

public enum Gear : byte { Low = 1, Middle, High = 10 }

[Flags]
public enum Sides { None = 0, Top = 1, Left = 1 << 1, Right = 1 << 2, Both = Left | Right }

public record Crate(string Label, int Mass, float? Price = null);

public struct Meter
{
    public int Ticks;
    public Meter(int ticks) => Ticks = ticks;
    public void Bump() => Ticks++;
    public static Meter operator +(Meter a, Meter b) => new(a.Ticks + b.Ticks);
    public static Meter operator *(Meter a, float by) => new((int) (a.Ticks * by));
    public static Meter operator *(Meter a, int by) => new(a.Ticks * by + 1);
    public static implicit operator Meter(int ticks) => new(ticks);
    public static implicit operator Meter(double ticks) => new((int) (ticks * 10));
    public static explicit operator float(Meter a) => a.Ticks / 4f;
    public override string ToString() => $"{Ticks} ticks";
}

public abstract class Shape<T>(T size)
{
    public T Size { get; } = size;
    public virtual string Kind => "shape";
    public abstract double Area();
}

public sealed class Square(float side) : Shape<float>(side)
{
    public override string Kind => "square " + base.Kind;
    public override double Area() => Size * Size;
}

public class Early
{
    public string Log = "field;";
    public Early(int level = 4) { Log += $"base {level} {Name};"; }
    protected virtual string Name => "early";
}

public sealed class Late : Early
{
    readonly string name = "late";
    public int Level { get; set => field = Math.Max(value, 2); } = 1;
    public Late(int level) : base(level + 1) { Log += Level; Level = level; Log += $" {Level}"; }
    protected override string Name => name;
}

public static class Statics
{
    static readonly int First = Second + 1;
    static readonly int Second = 5;
    static readonly int Third;
    static Statics() { Third = First * Second; }
    public static string Report => $"{First} {Second} {Third}";
}

public static class Extensions
{
    public static T Second<T>(this IEnumerable<T> items) => items.Skip(1).First();
    public static int Twice(this int value) => value * 2;
}

public partial class Fixture
{
    const int Small = 7;
    const float Freezing = 273.15f;
    static readonly TimeSpan Shift = TimeSpan.FromHours(1.5);

    sbyte i8 = -100;
    byte u8 = 200;
    short i16 = -30000;
    ushort u16 = 60000;
    int i32 = 1234567, minus = -7, zero;
    uint u32 = 4000000000;
    long i64 = -9007199254740993;
    ulong u64 = 18000000000000000001;
    float f32 = 0.1f;
    double f64 = 2.675;
    decimal money = 12.50m;
    char letter = 'k';
    bool yes = true;
    bool? maybe;
    int? someInt = 3, noInt;
    float? someFloat = 1.5f, noFloat;
    string word = "Plasma ", nothing;
    Gear gear = Gear.Middle;
    Sides sides = Sides.Top | Sides.Right;
    TimeSpan delay = TimeSpan.FromSeconds(90.25);
    TimeSpan? noDelay;
    Crate crate = new("ore", 12, 2.5f), noCrate;
    Meter meter = new(5);
    double minusZero = -0.0;
    object boxed = 5;
    int[] ints = { 3, -1, 4, 1, 5, 3 };
    List<float> floats = [0.1f, 16777216f, -2.5f, 0.7f];
    List<double> doubles = new() { 0.1, 0.2, -1e10 };
    List<int> noInts = new();
    HashSet<string> words = ["pear", "Apple", "fig"];
    Dictionary<string, int> stock = new() { ["iron"] = 3, ["gold"] = 1 };
    List<Crate> crates = [new("b", 2), new("a", 9, 0.5f), new("c", 2, 4f)];

    static string Pick(int value) => "int";
    static string Pick(uint value) => "uint";
    static string Pick(long value) => "long";
    static string Pick(float value) => "float";
    static string Pick(double value) => "double";
    static string Pick(object value) => "object";
    static string Wider(short value) => "short";
    static string Wider(long value) => "long";
    static T Same<T>(T value) => value;
    static T Larger<T>(T a, T b) where T : IComparable<T> => new[] { a, b }.Max();
    static int Total(int first = 2, params int[] rest) => first * 100 + rest.Sum();

    static int Loops(int limit)
    {
        var sum = 0;
        for (var i = 0; i < limit % 20; i++)
        {
            if (i % 3 == 0) continue;
            if (i > 11) break;
            sum += i;
        }
        do sum--; while (sum % 4 != 0);
        return sum;
    }

    static string Grade(double value)
    {
        switch (value)
        {
            case < 0:
            case double.NaN:
                return "bad";
            case var small when small < 10:
                break;
            default:
                return "high";
        }
        return "low";
    }

    static int Copies(Meter original)
    {
        var copy = original;
        copy.Bump();
        var (a, b) = (original.Ticks, copy.Ticks);
        Swap(ref a, ref b);
        return Half(a) - b;

        int Half(int value) => value / 2 + original.Ticks;
    }

    static string Describe(object value) => value switch
    {
        null => "nothing",
        int and < 0 => "negative",
        int or long => "whole",
        float single when single > 1 => "large float",
        string { Length: > 1 } text => text[1].ToString(),
        Enum named => "enum " + named,
        Meter { Ticks: var ticks } => "meter " + ticks,
        _ => "other",
    };

    static int Tally(IEnumerable<int> items)
    {
        var counts = new Dictionary<int, int>();
        foreach (var item in items)
            if (!counts.TryAdd(item, 1)) counts[item]++;
        var total = 0;
        foreach (var (key, count) in counts) total = total * 3 + key * count;
        return total;
    }

    static int Captured(int start)
    {
        var readers = new List<Func<int>>();
        for (var i = 0; i < 3; i++)
        {
            var own = i + start;
            readers.Add(() => own * 10 + i);
        }
        var query = readers.Select(read => read() + start);
        start = 1;
        return query.Sum();
    }

    int Mutate(int amount)
    {
        var meters = new Meter[2];
        var list = new List<Meter> { meter };
        meters[0].Ticks += amount;
        meters[1].Bump();
        list[0].Bump();
        object box = meter;
        meter.Bump();
        return meters[0].Ticks * 1000 + meters[1].Ticks * 100 + list[0].Ticks * 10 + ((Meter) box).Ticks + meter.Ticks;
    }

    static void Swap(ref int a, ref int b) => (a, b) = (b, a);

    static IEnumerable<int> Countdown(int from)
    {
        for (var i = from % 6; i > 0; i--) yield return i;
    }

    string Restock(string removed)
    {
        stock.Remove(removed);
        stock.Add("tin", 8);
        stock["tin"] += 2;
        return string.Join(";", stock);
    }
}
