using System.Text;

namespace RetroEngine.Editor;

/// <summary>
/// A small TOML file of what the editor remembers. Losing it loses no work, so its faults are passed over.
/// </summary>
internal sealed class Preferences(string path)
{
    public DataValue? this[string key]
    {
        get => Read().Find(key);
        set
        {
            // It is read again each time, since another editor may have written it.
            var table = Read();
            table[key] = value ?? "";
            try
            {
                SafeFile.Write(
                    path,
                    Encoding.UTF8.GetBytes(
                        string.Concat(table.Select(entry => $"{TomlWriter.Key(entry.Key)} = {entry.Value}\n"))));
            }
            catch (Exception error) when (EditException.IsRefusal(error))
            {
                // The editor works on, and forgets.
            }
        }
    }

    public List<string> Texts(string key) =>
        [.. (this[key] as DataList ?? []).OfType<DataText>().Select(text => text.Value)];

    public void SetTexts(string key, IEnumerable<string> texts) =>
        this[key] = TomlValues.ListOf(texts.Select(text => new DataText(text)));

    private DataTable Read()
    {
        try
        {
            return File.Exists(path) ? TomlReader.Read(File.ReadAllText(path), path) : [];
        }
        catch (Exception error) when (EditException.IsRefusal(error))
        {
            return [];
        }
    }
}
