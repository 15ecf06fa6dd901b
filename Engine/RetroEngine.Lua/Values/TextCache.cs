using System.Text;

namespace RetroEngine.Lua;

/// <summary>Turns scripts' strings into .NET's. A name that comes again, as in every tick, allocates nothing.</summary>
internal sealed class TextCache
{
    public const int LongestText = 64 * 1024;

    private const int LongestCached = 256;
    private const int MostCached = 4096;

    private readonly HashSet<string> _texts = new(StringComparer.Ordinal);

    public string Get(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > LongestCached)
        {
            return bytes.Length <= LongestText
                ? Encoding.UTF8.GetString(bytes)
                : throw new ScriptException($"the engine takes no text longer than {LongestText} bytes");
        }

        Span<char> letters = stackalloc char[LongestCached];
        letters = letters[..Encoding.UTF8.GetChars(bytes, letters)];
        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(letters, out string? text))
        {
            if (_texts.Count >= MostCached)
            {
                _texts.Clear();
            }

            _texts.Add(text = new string(letters));
        }

        return text;
    }
}
