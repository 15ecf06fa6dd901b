using RetroEngine.Generated;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Reads a theme file into sections, and reports all its faults at once.</summary>
internal sealed class ThemeReader
{
    private const int MaxPixels = 1024;

    private static readonly string[] KindNames = [.. Enum.GetNames<StyleKind>().Select(Names.SnakeCase)];
    private static readonly string[] StateNames = [.. Enum.GetNames<StyleState>().Select(Names.SnakeCase)];

    private readonly ReadContext _context;
    private readonly Dictionary<string, Color> _palette = [];
    private readonly Dictionary<string, Func<DataValue, Action<Style>>> _keys = [];

    public ThemeReader(AssetStore assets, DataTable file)
    {
        _context = new ReadContext(assets);
        DeclareKeys();
        ContentFormat.Check(file);
        foreach (var (name, value) in file["colors"].AsTable())
        {
            _context.Faults.Try(() => _palette[name] = Read(FieldTypes.ForColor, value));
        }

        foreach (var entry in file.Where(entry => entry.Key is not ("format" or "colors")))
        {
            _context.Faults.Try(() => ReadTopLevel(entry));
        }

        _context.Faults.ThrowIfFailed();
    }

    public ThemeSection Common { get; } = new();

    public Dictionary<StyleKind, ThemeSection> Kinds { get; } = [];

    public Dictionary<string, ThemeSection> Named { get; } = [];

    private static float Within(DataValue value, float number, int max) =>
        number >= 0 && number <= max ? MathF.Floor(number) : throw value.Fault($"expected 0 to {max}, found {value}");

    private static int ReadFontSize(DataValue value) => (int)Within(value, value.AsInt(), Font.MaxSize);

    private static float ReadPixels(DataValue value) => Within(value, value.AsFloat(), MaxPixels);

    private void DeclareKeys()
    {
        Declare("font", ReadAsset<Font>, (style, value) => style.Font = value);
        Declare("font_size", ReadFontSize, (style, value) => style.FontSize = value);
        Declare("color", ReadColor, (style, value) => style.Color = value);
        Declare("outline", ReadColor, (style, value) => style.Outline = value);
        Declare("shadow", ReadColor, (style, value) => style.Shadow = value);
        Declare("accent", ReadColor, (style, value) => style.Accent = value);
        Declare("well", ReadColor, (style, value) => style.Well = value);
        Declare("background", ReadColor, (style, value) => style.Background = value);
        Declare("border", ReadColor, (style, value) => style.Border = value);
        Declare("shine", ReadColor, (style, value) => style.Shine = value);
        Declare("drop_shadow", ReadColor, (style, value) => style.DropShadow = value);
        Declare("rounded", value => value.AsBool(), (style, value) => style.Rounded = value);
        Declare("texture", ReadAsset<Texture>, (style, value) => style.Texture = value);
        Declare("margins", value => Read(FieldTypes.ForVector4, value), (style, value) => style.Margins = value);
        Declare("tile", value => value.AsBool(), (style, value) => style.Tile = value);
        Declare("padding", ReadPadding, (style, value) => style.Padding = value);
        Declare("separation", ReadPixels, (style, value) => style.Separation = value);
        Declare("focus_sound", ReadAsset<SoundClip>, (style, value) => style.FocusSound = value);
        Declare("press_sound", ReadAsset<SoundClip>, (style, value) => style.PressSound = value);
    }

    // A value is read once, when the file loads, and is set on each style that it applies to later.
    private void Declare<T>(string key, Func<DataValue, T> read, Action<Style, T> set) => _keys[key] = value =>
    {
        var parsed = read(value);
        return style => set(style, parsed);
    };

    private T Read<T>(FieldType<T> type, DataValue value) => type.Read(value, default!, _context);

    private Asset<T>? ReadAsset<T>(DataValue value)
        where T : class => Read(FieldTypes.ForAsset<T>(), value);

    private Vector2 ReadPadding(DataValue value)
    {
        var padding = Read(FieldTypes.ForVector2, value);
        return new Vector2(Within(value, padding.X, MaxPixels), Within(value, padding.Y, MaxPixels));
    }

    private Color ReadColor(DataValue value) => value switch
    {
        DataText text when _palette.TryGetValue(text.Value, out var named) => named,
        DataText text when !text.Value.StartsWith('#') =>
            throw value.Fault($"[colors] has no '{text.Value}'{NearName.Hint(text.Value, _palette.Keys)}"),
        _ => Read(FieldTypes.ForColor, value),
    };

    private void ReadTopLevel(DataEntry entry)
    {
        int kind = Array.IndexOf(KindNames, entry.Key);
        if (kind >= 0)
        {
            Kinds[(StyleKind)kind] = ReadSection(entry.Value);
        }
        else if (entry.Key == "styles")
        {
            foreach (var (name, value) in entry.Value.AsTable())
            {
                _context.Faults.Try(() => Named[name] = ReadSection(value));
            }
        }
        else
        {
            ReadEntry(Common, entry, null, [.. KindNames, "styles", "colors"]);
        }
    }

    private ThemeSection ReadSection(DataValue table)
    {
        var section = new ThemeSection();
        foreach (var entry in table.AsTable())
        {
            _context.Faults.Try(() => ReadEntry(section, entry, null, []));
        }

        return section;
    }

    private void ReadEntry(ThemeSection section, DataEntry entry, StyleState? state, string[] alsoKnown)
    {
        int innerState = state is null ? Array.IndexOf(StateNames, entry.Key) : -1;
        if (_keys.TryGetValue(entry.Key, out var read))
        {
            section.Values.Add((state ?? StyleState.Normal, read(entry.Value)));
        }
        else if (innerState >= 0)
        {
            foreach (var inner in entry.Value.AsTable())
            {
                _context.Faults.Try(() => ReadEntry(section, inner, (StyleState)innerState, []));
            }
        }
        else
        {
            string hint = NearName.Hint(entry.Key, [.. _keys.Keys, .. state is null ? StateNames : [], .. alsoKnown]);
            _context.Faults.Error(entry.Location, $"unknown key '{entry.Key}' in a theme{hint}");
        }
    }
}
