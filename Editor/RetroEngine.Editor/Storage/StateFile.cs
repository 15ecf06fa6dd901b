using System.Text;

namespace RetroEngine.Editor;

/// <summary>Reads and writes the editor's own TOML files, which begin with the version of their format.</summary>
internal static class StateFile
{
    private const string FormatKey = "format";
    private const int Format = 1;

    /// <summary>What a file holds, which is nothing if it does not exist.</summary>
    /// <returns>Null if it is damaged or a newer editor's. Such a file must be neither replaced nor deleted.</returns>
    public static DataTable? Read(string path)
    {
        try
        {
            if (SafeFile.ReadOrNull(path) is not { } bytes)
            {
                return [];
            }

            var table = TomlReader.Read(TextDecoder.Decode(bytes, path), path);
            bool isKnown = table.FindExact(FormatKey) is DataNumber { Whole: Format };
            table.Remove(FormatKey);
            return isKnown ? table : null;
        }
        catch (Exception error) when (EditException.IsRefusal(error))
        {
            return null;
        }
    }

    public static void Write(string path, DataTable table)
    {
        var text = new StringBuilder($"{FormatKey} = {Format}\n");
        foreach (var (key, value) in table)
        {
            text.Append(TomlWriter.Key(key)).Append(" = ").Append(value).Append('\n');
        }

        SafeFile.Write(path, Encoding.UTF8.GetBytes(text.ToString()));
    }
}
