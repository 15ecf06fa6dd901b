namespace RetroEngine.Assets;

/// <summary>A texture statement of an MTL file: options, such as <c>-s 2 2 1 -clamp on</c>, and then a file.</summary>
internal sealed class MtlMap
{
    private readonly Dictionary<string, List<string>> _options = [];

    public MtlMap(string text)
    {
        // The file's name may have spaces, so it is all that follows the last option.
        string? option = null;
        while (text.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries) is [var word, var after])
        {
            if (option is not null && IsValueOf(option, word))
            {
                _options[option].Add(word);
                option = NumberText.Finite(word) is null ? null : option;
            }
            else if (word.StartsWith('-'))
            {
                option = word;
                _options[option] = [];
            }
            else
            {
                break;
            }

            text = after;
        }

        File = text.Trim('"');
    }

    public string File { get; }

    public ModelWrap Wrap => _options.GetValueOrDefault("-clamp") is ["on"] ? ModelWrap.Clamp : ModelWrap.Repeat;

    /// <summary>Scales and moves texture coordinates as the options say. The file's v points up, ours down.</summary>
    public Vector2[] Place(Vector2[] coordinates)
    {
        var scale = new Vector2(Number("-s", 0) ?? 1, Number("-s", 1) ?? 1);
        var offset = new Vector2(Number("-o", 0) ?? 0, 1 - scale.Y - (Number("-o", 1) ?? 0));
        return Array.ConvertAll(coordinates, uv => (uv * scale) + offset);
    }

    private static bool IsValueOf(string option, string word) =>
        NumberText.Finite(word) is not null || word is "on" or "off" || option is "-imfchan" or "-type";

    private float? Number(string option, int index) =>
        NumberText.Finite(_options.GetValueOrDefault(option)?.ElementAtOrDefault(index));
}
