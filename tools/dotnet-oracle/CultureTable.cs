using System.Globalization;
using System.Text.RegularExpressions;

/// <summary>The number formats of every culture that .NET knows, in the shape that shared/format/cultures.ts reads.</summary>
static class CultureTable
{
    // ICU lists zh-Hans-CN where games say zh-CN, so each name is also taken without its script.
    public static readonly CultureInfo[] Cultures = CultureInfo.GetCultures(CultureTypes.SpecificCultures)
        .Where(culture => !culture.Name.EndsWith("POSIX"))
        .SelectMany(culture => new[] { culture.Name, Regex.Replace(culture.Name, "-[A-Z][a-z]{3}-", "-") })
        .Distinct()
        .Select(CultureInfo.GetCultureInfo)
        .Prepend(CultureInfo.InvariantCulture)
        .ToArray();

    /// <summary>One row for each distinct style of number, with the cultures that share it and their currency symbols.</summary>
    public static IEnumerable<string> Rows()
    {
        var aliases = CultureInfo.GetCultures(CultureTypes.NeutralCultures)
            .Where(neutral => neutral.Name != "")
            .ToLookup(neutral => CultureInfo.CreateSpecificCulture(neutral.Name).Name, neutral => neutral.Name);

        string Entry(CultureInfo culture)
        {
            var names = culture.Name == "" ? ["", "invariant"] : aliases[culture.Name].Prepend(culture.Name);
            return $"{string.Join(' ', names)}={culture.NumberFormat.CurrencySymbol}";
        }

        return Cultures
            .GroupBy(culture => Json.Write(Style(culture.NumberFormat)))
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => $"[{group.Key},{Json.Write(string.Join('|', group.Select(Entry)))}]");
    }

    static object[] Style(NumberFormatInfo info) =>
    [
        info.NegativeSign, info.PositiveSign, info.NaNSymbol, info.PositiveInfinitySymbol, info.NegativeInfinitySymbol,
        info.PercentSymbol, info.PerMilleSymbol,
        Notation(info, "N0", 1, info.NumberDecimalSeparator, info.NumberGroupSeparator, info.NumberGroupSizes, info.NumberDecimalDigits),
        Notation(info, "P0", 0.01m, info.PercentDecimalSeparator, info.PercentGroupSeparator, info.PercentGroupSizes, info.PercentDecimalDigits),
        Notation(info, "C0", 1, info.CurrencyDecimalSeparator, info.CurrencyGroupSeparator, info.CurrencyGroupSizes, info.CurrencyDecimalDigits),
    ];

    /// <summary>The patterns are read off .NET's own output for one and minus one: the 1 marks the number, $ the currency.</summary>
    static object[] Notation(NumberFormatInfo info, string format, decimal one, params object[] parts)
    {
        var marked = (NumberFormatInfo)info.Clone();
        marked.CurrencySymbol = "$";
        return [.. parts, one.ToString(format, marked), (-one).ToString(format, marked)];
    }
}
