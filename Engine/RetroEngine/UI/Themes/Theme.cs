namespace RetroEngine;

/// <summary>
/// The look of controls, from a file such as game.theme.toml. What it leaves out is the built-in theme's.
/// </summary>
public sealed class Theme
{
    internal const string Suffix = ".theme.toml";

    private const int MaxWarnings = 100;

    private static readonly int StateCount = Enum.GetValues<StyleState>().Length;
    private static readonly int KindCount = Enum.GetValues<StyleKind>().Length;

    private readonly Typesetter _typesetter;
    private readonly ThemeReader _file;
    private readonly Dictionary<string, Style?[]> _styles = [];
    private readonly HashSet<string> _missed = [];

    private Theme(App app, DataTable? own)
    {
        _typesetter = app.GetService<Typesetter>();
        var table = TomlReader.Read(DefaultTheme.Text, "the built-in theme");
        table.Merge(own ?? []);
        _file = new ThemeReader(app.Assets, table);
        foreach (string name in _file.Named.Keys.Append(""))
        {
            _styles[name] = new Style?[KindCount * StateCount];
        }
    }

    internal IEnumerable<string> StyleNames => _file.Named.Keys;

    internal static Theme BuiltIn(App app) => new(app, null);

    internal static Theme Load(AssetContext context) => new(context.App, context.Include<DataTable>(context.Path));

    /// <summary>A kind's look in a state, under a named style if the theme has it; worked out on first use.</summary>
    internal Style Find(StyleKind kind, string? name, StyleState state)
    {
        name = name is not null && _styles.ContainsKey(name) ? name : "";
        return _styles[name][((int)kind * StateCount) + (int)state] ??= Resolve(kind, name, state);
    }

    /// <summary>Warns, once for each name, of a style that the theme lacks.</summary>
    internal void CheckStyle(Node node, string? name)
    {
        if (name is null || _styles.ContainsKey(name) || _missed.Count >= MaxWarnings)
        {
            return;
        }

        if (_missed.Add(name))
        {
            node.Warn($"the theme has no style '{name}'{NearName.Hint(name, _file.Named.Keys)}");
        }
    }

    private Style Resolve(StyleKind kind, string name, StyleState state)
    {
        var style = new Style(_typesetter);
        ThemeSection?[] sections =
        [
            _file.Common, _file.Kinds.GetValueOrDefault(kind), _file.Named.GetValueOrDefault(name),
        ];

        // A pressed control keeps whatever its focused look does not have changed.
        StyleState[] states = state == StyleState.Pressed
            ? [StyleState.Normal, StyleState.Focus, state]
            : [StyleState.Normal, state];
        foreach (var each in states)
        {
            var values = sections.SelectMany(section => section?.Values ?? []);
            foreach (var (_, set) in values.Where(value => value.State == each))
            {
                set(style);
            }
        }

        return style;
    }
}
