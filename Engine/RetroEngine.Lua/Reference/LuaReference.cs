using System.Text;

namespace RetroEngine.Lua;

/// <summary>Writes the API as a page of Markdown.</summary>
internal static class LuaReference
{
    private const string Introduction = """
        # Lua reference

        Every function that the engine gives scripts. [Scripting](scripting.md) explains them, and
        [Components](components.md) lists the fields that scripts reach through nodes. A `?` marks what may be nil.
        This page is generated from the declarations that the bindings are made from.

        """;

    public static string Write()
    {
        var api = EngineApi.Create();
        var text = new StringBuilder(Introduction);
        foreach (var module in api.Modules)
        {
            string prefix = module.IsClass ? $"{module.Name.ToLowerInvariant()}:"
                : module.Name == ApiTable.Globals ? ""
                : $"{module.Name}.";
            Line(
                $"\n## {(module.Name == ApiTable.Globals ? "Globals" : module.Name)}\n\n{module.Summary}\n\n| "
                    + $"Function | Does |\n| --- | --- |");
            foreach (var entry in module.Entries)
            {
                Row(prefix + entry.Signature, entry.Summary);
            }
        }

        foreach (var record in api.Records.Where(record => record.Fields.Count > 0))
        {
            Line($"\n## {record.Name}\n\n| Key | Is |\n| --- | --- |");
            foreach (string[] parts in record.Fields.Select(field => field.Split(" -- ")))
            {
                Row(parts[0], parts[1]);
            }
        }

        return text.ToString();

        void Line(string line) => text.Append(line).Append('\n');

        void Row(string code, string summary) =>
            Line($"| `{code.Replace("|", "\\|", StringComparison.Ordinal)}` | {summary} |");
    }
}
