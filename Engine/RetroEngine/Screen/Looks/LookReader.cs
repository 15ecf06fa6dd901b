using System.Globalization;

namespace RetroEngine;

/// <summary>
/// Reads looks: the built-in ones, <c>*.look.toml</c> files, palettes, and the knobs in project.toml.
/// </summary>
internal static class LookReader
{
    public const string Suffix = ".look.toml";
    public const string Clean = "clean";

    private const string Resources = "Looks/";

    private static readonly string[] BuiltIn = [Clean, "ps1", "n64", "dos", "gameboy"];

    public static IReadOnlyList<string> Knobs { get; } =
    [
        "filter", "mipmaps", "affine", "vertex_snap", "vertex_fog", "soft_edges", "color_bits", "palette", "shades",
        "dither", "scanlines",
    ];

    /// <summary>Loads a look's file, or a palette's as the look of only that palette.</summary>
    public static LookSettings Load(AssetContext context)
    {
        if (!context.Path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            return new LookSettings { Palette = context.Include<Palette>(context.Path), Dither = 0.5f };
        }

        // As a table, so that mods can patch it.
        var file = context.Include<DataTable>(context.Path);
        ContentFormat.Check(file);
        file.ExpectKeys("a look", ["format", "base", .. Knobs]);
        var basis = LookSettings.Clean;
        if (file.Find("base") is { } name)
        {
            string? path = PathOf(context.App.Files, name.AsText(), except: context.Path);
            basis = path is null
                ? ReadBuiltIn(context.App.Files, name.AsText(), name.Location)
                : context.Include<LookSettings>(path);
        }

        return Apply(basis, file, value =>
        {
            AssetStore.Require(context, value.AsText(), value.Location);
            return context.Include<Palette>(value.AsText());
        });
    }

    public static IEnumerable<string> Names(ContentFiles files) =>
        BuiltIn.Union(Files(files).Select(NameOf).Order(StringComparer.Ordinal), StringComparer.OrdinalIgnoreCase);

    /// <summary>The file that a name stands for, which may take a built-in look's place; or null.</summary>
    public static string? PathOf(ContentFiles files, string name, string? except = null)
    {
        // Most games use a built-in look, and need not have all their files listed at launch.
        var candidates = BuiltIn.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? new[] { name + Suffix, $"looks/{name}{Suffix}" }.Where(files.Exists)
            : Files(files).Where(path => NameOf(path).Equals(name, StringComparison.OrdinalIgnoreCase));
        return candidates.FirstOrDefault(path => !path.Equals(except, StringComparison.OrdinalIgnoreCase))
            ?? (name.Contains('.') && files.Exists(name) ? name : null);
    }

    public static LookSettings ReadBuiltIn(ContentFiles files, string name, SourceLocation location)
    {
        if (BuiltIn.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            string[] names = [.. Names(files)];
            throw new ContentException(new Fault(
                location, $"there is no look '{name}' among {string.Join(", ", names)}{NearName.Hint(name, names)}"));
        }

        if (found == Clean)
        {
            return LookSettings.Clean;
        }

        using var text =
            new StreamReader(typeof(LookReader).Assembly.GetManifestResourceStream(Resources + found + Suffix)!);
        var knobs = TomlReader.Read(text.ReadToEnd(), found + Suffix);
        return Apply(LookSettings.Clean, knobs, value => throw value.Mismatch("a list"));
    }

    /// <summary>Sets the knobs that a table names.</summary>
    public static LookSettings Apply(LookSettings look, DataTable table, Func<DataValue, Palette> loadPalette) => new()
    {
        Filter = table.Find("filter")?.AsEnum<MaterialFilter>() ?? look.Filter,
        Mipmaps = table.Find("mipmaps")?.AsBool() ?? look.Mipmaps,
        Affine = Amount(table, "affine", max: 1000, whenTrue: 0.25f) ?? look.Affine,
        VertexSnap = Amount(table, "vertex_snap", max: 64, whenTrue: 1) ?? look.VertexSnap,
        VertexFog = table.Find("vertex_fog")?.AsBool() ?? look.VertexFog,
        SoftEdges = Amount(table, "soft_edges", max: 1, whenTrue: 0.6f) ?? look.SoftEdges,
        ColorBits = table.Find("color_bits") is { } bits ? ReadColorBits(bits) : look.ColorBits,
        Palette = table.Find("palette") switch
        {
            null => look.Palette,
            DataBool { Value: false } or DataText { Value: "" } => null,
            DataList colors => PaletteReader.FromList(colors),
            var file => loadPalette(file),
        },
        Shades = table.Find("shades")?.AsBool() ?? look.Shades,
        Dither = Amount(table, "dither", max: 1, whenTrue: 1) ?? look.Dither,
        Scanlines = Amount(table, "scanlines", max: 1, whenTrue: 0.3f) ?? look.Scanlines,
    };

    private static int ReadColorBits(DataValue bits) => bits.AsInt() is >= 1 and <= 8
        ? bits.AsInt()
        : throw bits.Fault("color_bits is the bits in each of red, green and blue, from 1 to 8");

    /// <summary>A knob that is a number, or a switch for its usual amount; null if it is not set.</summary>
    private static float? Amount(DataTable table, string key, float max, float whenTrue) => table.Find(key) switch
    {
        null => null,
        DataBool flag => flag.Value ? whenTrue : 0,
        var value when value.AsFloat() >= 0 && value.AsFloat() <= max => value.AsFloat(),
        var value => throw value.Fault(
            string.Create(CultureInfo.InvariantCulture, $"{key} must be true, false or from 0 to {max}")),
    };

    private static IEnumerable<string> Files(ContentFiles files) =>
        files.List()
            .Where(path => path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) && ContentCheck.IsContent(path));

    private static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..^Suffix.Length];
}
