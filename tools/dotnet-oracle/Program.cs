// Asks .NET how it formats values. tools/oracle.ts runs it.
using System.Globalization;

if (1.5.ToString(CultureInfo.GetCultureInfo("ru-RU")) != "1,5" || CultureTable.Cultures.Length < 40)
{
    Console.Error.WriteLine("This .NET has no culture data. Install ICU and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.");
    return 1;
}

switch (args)
{
    case ["generate", var folder]:
        Json.WriteArray(Path.Combine(folder, "cultures.generated.json"), CultureTable.Rows());
        Json.WriteArray(Path.Combine(folder, "vectors.generated.json"), new Cases(seed: 14).Take(2000));
        return 0;
    case ["cases", var count, var seed]:
        using (var output = new StreamWriter(Console.OpenStandardOutput()))
        {
            foreach (var line in new Cases(int.Parse(seed)).Take(int.Parse(count)))
                output.WriteLine(line);
        }
        return 0;
    default:
        Console.Error.WriteLine("Usage: generate FOLDER | cases COUNT SEED");
        return 2;
}
