using System.Globalization;

namespace RetroEngine.Assets;

/// <summary>One line of a BMFont file, such as <c>char id=65 x=0</c>, whichever form it came from.</summary>
internal sealed class BmFontRecord(string tag, SourceLocation location)
{
    /// <summary>The last code point, which is also far past any size.</summary>
    private const int MaxValue = 0x10FFFF;

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public string Tag => tag;

    public SourceLocation Location => location;

    /// <summary>A whole number, which is 0 when the line lacks it.</summary>
    public int this[string name]
    {
        get
        {
            // Some tools write fractions, and some write the id -1 without its sign.
            string text = _values.GetValueOrDefault(name, "0");
            if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                || double.IsNaN(value)
                || Math.Abs(value) > (name == "id" ? uint.MaxValue : MaxValue))
            {
                throw new ContentException(Location, $"'{name}' must be a whole number, not '{text}'");
            }

            return (int)(long)Math.Round(value);
        }

        set => _values[name] = value.ToString(CultureInfo.InvariantCulture);
    }

    public string Text(string name) => _values.GetValueOrDefault(name, "");

    /// <summary>Sets a value, unless the line has given one for that name already.</summary>
    public void Add(string name, string text) => _values.TryAdd(name, text);
}
