using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;

/// <summary>Random cases, each the JSON of [value, format, culture, text]. The text is null where .NET throws.</summary>
sealed class Cases(int seed)
{
    static readonly CultureInfo[] CommonCultures =
        [.. "en-US,ru-RU,uk-UA,pt-BR,es-ES,fr-FR,de-DE,pl-PL,nl-NL,sv-SE,tr-TR,zh-CN,ja-JP,ko-KR,".Split(',').Select(CultureInfo.GetCultureInfo)];

    readonly Random _random = new(seed);

    public IEnumerable<string> Take(int count)
    {
        var values = new RandomValues(_random);
        var formats = new RandomFormats(_random);
        for (var i = 0; i < count; i++)
        {
            var value = values.Next();
            var format = formats.For(value);
            var culture = _random.Pick(_random.Next(2) == 0 ? CommonCultures : CultureTable.Cultures);
            yield return Json.Write(new[] { Wire(value), format, culture.Name, Print(value, format, culture) });
        }
    }

    static string? Print(object value, string format, CultureInfo culture)
    {
        CultureInfo.CurrentCulture = culture;
        try
        {
            return format == "" ? value.ToString() : (value as IFormattable)?.ToString(format, culture) ?? value.ToString();
        }
        catch (FormatException)
        {
            return null;
        }
    }

    /// <summary>The value as shared/value.ts describes it. An enum comes with its declaration, so that its names are tested too.</summary>
    static object Wire(object value) => value is Enum member
        ? new
        {
            type = member.GetType().Name,
            underlying = Enum.GetUnderlyingType(member.GetType()).Name,
            flags = member.GetType().IsDefined(typeof(FlagsAttribute), false),
            members = member.GetType().GetFields().Where(field => field.IsLiteral).OrderBy(field => field.MetadataToken)
                .Select(field => new[] { field.Name, Invariant(field.GetRawConstantValue()!) }),
            number = Invariant(Convert.ChangeType(member, member.GetTypeCode())),
        }
        : new { type = value.GetType().Name, value = Scalar(value) };

    static object Scalar(object value) => value switch
    {
        long or ulong or decimal => Invariant(value),
        TimeSpan time => Invariant(time.Ticks),
        float real when !float.IsFinite(real) || (real == 0 && float.IsNegative(real)) => Invariant(real),
        double real when !double.IsFinite(real) || (real == 0 && double.IsNegative(real)) => Invariant(real),
        // .NET's shortest text doesn't always read back, so these have digits to spare.
        float real => JsonNode.Parse(real.ToString("G9", CultureInfo.InvariantCulture))!,
        double real => JsonNode.Parse(real.ToString("G17", CultureInfo.InvariantCulture))!,
        Vector2 vector => new { x = Scalar(vector.X), y = Scalar(vector.Y) },
        _ => value,
    };

    static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;
}
