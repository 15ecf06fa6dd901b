using RetroEngine.Generated;
using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Reads a theme file into sections, and reports all its faults at once.</summary>
internal sealed class ThemeReader
{
    private const int MostPixels = 1024;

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

    private static float Within(DataValue value, float number, int most) =>
        number >= 0 && number <= most ? MathF.Floor(number) : throw value.Fault($"expected 0 to {most}, found {value}");

    private void DeclareKeys()
    {
        Declare("font", value => Read(FieldTypes.ForAsset<Font>(), value), (style, value) => style.Font = value);
        Declare(
            "font_size",
            value => Within(value, value.AsInt(), Font.LargestSize),
            (style, value) => style.FontSize = (int)value);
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
        Declare(
            "texture",
            value => Read(FieldTypes.ForAsset<Texture>(), value),
            (style, value) => style.Texture = value);
        Declare("margins", value => Read(FieldTypes.ForVector4, value), (style, value) => style.Margins = value);
        Declare("tile", value => value.AsBool(), (style, value) => style.Tile = value);
        Declare("padding", ReadPadding, (style, value) => style.Padding = value);
        Declare(
            "separation",
            value => Within(value, value.AsFloat(), MostPixels),
            (style, value) => style.Separation = value);
        Declare(
            "focus_sound",
            value => Read(FieldTypes.ForAsset<SoundClip>(), value),
            (style, value) => style.FocusSound = value);
        Declare(
            "press_sound",
            value => Read(FieldTypes.ForAsset<SoundClip>(), value),
            (style, value) => style.PressSound = value);
    }

    private void Declare<T>(string key, Func<DataValue, T> read, Action<Style, T> set) => _keys[key] = value =>
    {
        var parsed = read(value);
        return style => set(style, parsed);
    };

    private T Read<T>(FieldType<T> type, DataValue value) => type.Read(value, default!, _context);

    private Vector2 ReadPadding(DataValue value)
    {
        var padding = Read(FieldTypes.ForVector2, value);
        return new Vector2(Within(value, padding.X, MostPixels), Within(value, padding.Y, MostPixels));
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
        if (Array.IndexOf(KindNames, entry.Key) is >= 0 and var kind)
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
        if (_keys.TryGetValue(entry.Key, out var read))
        {
            section.Values.Add((state ?? StyleState.Normal, read(entry.Value)));
        }
        else if (state is null && Array.IndexOf(StateNames, entry.Key) is >= 0 and var named)
        {
            foreach (var inner in entry.Value.AsTable())
            {
                _context.Faults.Try(() => ReadEntry(section, inner, (StyleState)named, []));
            }
        }
        else
        {
            string hint = NearName.Hint(entry.Key, [.. _keys.Keys, .. state is null ? StateNames : [], .. alsoKnown]);
            _context.Faults.Error(entry.Location, $"unknown key '{entry.Key}' in a theme{hint}");
        }
    }
}
