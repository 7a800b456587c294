using System.Text.RegularExpressions;

/// <summary>Format strings: those that writers use, and jumbles of every special character.</summary>
sealed class RandomFormats(Random random)
{
    static readonly string[] NumberPieces =
    [
        "0", "0", "0", "#", "#", "#", "00", "##", ".", ".", ",", ",", "%", "‰", ";", ";", "E0", "e+00", "E-0", "E+000000000000",
        "e", "E+", "-", "+", " ", "'", "\"", "'0;#'", "\" kW\"", "\\", "\\#", "(", ")", "$", "N", "5", "я", "\0",
    ];

    static readonly string[] TimePieces =
    [
        "d", "dd", "dddddddd", "h", "hh", "m", "mm", "s", "ss", "f", "fff", "fffffff", "F", "FF", "FFFFFFF",
        "\\:", "\\:", "\\.", "' min '", "\"s\"", "'a\\'b'", "%",
    ];

    static readonly string[] BadTimePieces = [":", ".", " ", "'", "\"", "\\", "%", "H", "g", "0", "\0"];

    // We decline a precision past shared/limits.ts on purpose, and a jumble can spell one.
    static readonly Regex HugePrecision = new(@"^[A-Za-z]0*[1-9]\d{4,8}(\x00|$)");

    public string For(object value)
    {
        var format = Any(value);
        return HugePrecision.IsMatch(format) ? For(value) : format;
    }

    string Any(object value) => (value, random.Next(20)) switch
    {
        (_, < 3) => "",
        (_, < 4) => $"{(char)random.Next('A', 'z' + 1)}{random.Pick("", "", "2", "02", "1000000000", "2\0x")}",
        (Enum, _) => Letter("GFDXgfdx"),
        (TimeSpan, < 8) => Letter("cgGtT"),
        (TimeSpan, < 16) => Jumble(TimePieces, 6),
        (TimeSpan, _) => Jumble([.. TimePieces, .. BadTimePieces], 4),
        (_, < 13) => Letter("BCDEFGNPRXbcdefgnprxCEFFGNNP") + Precision(),
        (_, < 17) => string.Join(';', Enumerable.Range(0, random.Pick(1, 1, 2, 3)).Select(_ => Section())),
        _ => Jumble(NumberPieces, 12),
    };

    string Letter(string letters) => letters[random.Next(letters.Length)].ToString();

    string Precision() => random.Next(200) switch
    {
        < 40 => "",
        < 140 => $"{random.Next(5)}",
        < 199 => $"{random.Next(32)}",
        _ => $"{random.Next(1200)}",
    };

    string Section() =>
        random.Pick("", "", "", "+", "(", "'~'")
        + random.Pick("0", "#", "#,##0", "#,#", "000", "0,000", "", "00-00")
        + random.Pick("", "", "", ",", ",,")
        + random.Pick("", ".0", ".#", ".00", ".##", ".0##", ".####################")
        + random.Pick("", "", "", "%", "‰", "E+0", "e-00", " kPa");

    string Jumble(string[] pieces, int most) => string.Concat(random.GetItems(pieces, random.Next(1, most + 1)));
}
