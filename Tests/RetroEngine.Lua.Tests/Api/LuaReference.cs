using System.Globalization;
using System.Text;

namespace RetroEngine.Lua.Tests;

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
        var text = new StringBuilder(Introduction);
        foreach (var module in EngineApi.Table.Modules)
        {
            string title = module.Name == ApiTable.Globals ? "Globals" : module.Name;
            text.Append(CultureInfo.InvariantCulture, $"\n## {title}\n\n{module.Summary}\n\n");
            text.Append("| Function | Does |\n| --- | --- |\n");
            foreach (var entry in module.Entries)
            {
                text.Append(Row(module.Prefix.ToLowerInvariant() + entry.Signature, entry.Summary));
            }
        }

        foreach (var record in EngineApi.Table.Records.Where(record => record.Keys.Count > 0))
        {
            text.Append(CultureInfo.InvariantCulture, $"\n## {record.Name}\n\n| Key | Is |\n| --- | --- |\n");
            foreach (var key in record.Keys)
            {
                text.Append(Row($"{key.Name}: {key.Type}", key.Summary));
            }
        }

        return text.ToString();
    }

    private static string Row(string code, string summary) =>
        $"| `{code.Replace("|", "\\|", StringComparison.Ordinal)}` | {summary} |\n";
}
