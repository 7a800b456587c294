// Prints each case's name, then its result's type and text, or that it throws.
using System;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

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
    Console.WriteLine(JsonSerializer.Serialize(new[] { method.Name, text }));
}
