using System.Reflection;
using System.Reflection.Emit;

/// <summary>Enums of every size and underlying type, with and without [Flags], full of synonyms and negative members.</summary>
static class RandomEnums
{
    static readonly Type[] UnderlyingTypes =
        [typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long), typeof(ulong)];

    public static Type[] Declare(Random random, int count)
    {
        var module = AssemblyBuilder.DefineDynamicAssembly(new("Enums"), AssemblyBuilderAccess.Run).DefineDynamicModule("Enums");
        return [.. Enumerable.Range(0, count).Select(index => DeclareOne(random, module, $"Enum{index}"))];
    }

    static Type DeclareOne(Random random, ModuleBuilder module, string name)
    {
        var underlying = random.Pick(UnderlyingTypes);
        var builder = module.DefineEnum(name, TypeAttributes.Public, underlying);
        if (random.Next(2) == 0)
            builder.SetCustomAttribute(new(typeof(FlagsAttribute).GetConstructor([])!, []));

        var numbers = new long[random.Next(random.Pick(6, 6, 6, 50))];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = random.Pick(random.Next(-2, 12), 1L << random.Next(5), 1L << random.Next(64));
        if (random.Next(3) == 0)
            Array.Sort(numbers);

        foreach (var (index, number) in numbers.Index())
            builder.DefineLiteral($"M{index}", Truncate(number, underlying));
        return builder.CreateType();
    }

    static object Truncate(long number, Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.SByte => (sbyte)number,
        TypeCode.Byte => (byte)number,
        TypeCode.Int16 => (short)number,
        TypeCode.UInt16 => (ushort)number,
        TypeCode.Int32 => (int)number,
        TypeCode.UInt32 => (uint)number,
        TypeCode.Int64 => number,
        _ => (object)(ulong)number,
    };
}
