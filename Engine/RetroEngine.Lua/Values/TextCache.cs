using System.Text;

namespace RetroEngine.Lua;

/// <summary>Turns scripts' strings into .NET's. A name that comes again, as in every tick, allocates nothing.</summary>
internal sealed class TextCache
{
    private const int MaxTextBytes = 64 * 1024;
    private const int MaxCachedBytes = 256;
    private const int MaxCachedTexts = 4096;

    private readonly HashSet<string> _texts = new(StringComparer.Ordinal);

    public string Get(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > MaxCachedBytes)
        {
            return bytes.Length <= MaxTextBytes
                ? Encoding.UTF8.GetString(bytes)
                : throw new ScriptException($"the engine takes no text longer than {MaxTextBytes} bytes");
        }

        Span<char> letters = stackalloc char[MaxCachedBytes];
        letters = letters[..Encoding.UTF8.GetChars(bytes, letters)];
        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(letters, out string? text))
        {
            if (_texts.Count >= MaxCachedTexts)
            {
                _texts.Clear();
            }

            text = new string(letters);
            _texts.Add(text);
        }

        return text;
    }
}
