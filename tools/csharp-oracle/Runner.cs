// Prints each case's name, then its result's type and text, or that it throws.
using System;
using System.Globalization;
using System.Linq;
using System.Reflection;

CultureInfo.CurrentCulture = new CultureInfo(args[0]);
foreach (var method in typeof(Oracle.Fixture).GetMethods())
{
    if (!method.Name.StartsWith("Case")) continue;
    string text;
    try
    {
        var result = method.Invoke(new Oracle.Fixture(), null);
        text = result == null ? "null" : $"{result.GetType()} {Convert.ToString(result, CultureInfo.CurrentCulture)}";
    }
    catch (TargetInvocationException)
    {
        text = "throws";
    }
    // Escaped by hand, since JsonSerializer replaces a lone surrogate.
    Console.WriteLine($"[\"{method.Name}\", \"{string.Concat(text.Select(unit => $"\\u{(int) unit:x4}"))}\"]");
}
