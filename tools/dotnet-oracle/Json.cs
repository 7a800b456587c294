using System.Text.Encodings.Web;
using System.Text.Json;

/// <summary>Compact JSON that leaves letters unescaped.</summary>
static class Json
{
    static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(object? value) => JsonSerializer.Serialize(value, Options);

    /// <summary>An array with one item a line, so that a regenerated file diffs well.</summary>
    public static void WriteArray(string path, IEnumerable<string> items) =>
        File.WriteAllText(path, $"[\n{string.Join(",\n", items)}\n]\n");
}
