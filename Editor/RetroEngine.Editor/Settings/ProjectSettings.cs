namespace RetroEngine.Editor;

/// <summary>Describes the keys of project.toml. Those that other plugins claim are edited as plain TOML.</summary>
internal static class ProjectSettings
{
    private static readonly FieldShape Text = new(FieldKind.Text);
    private static readonly FieldShape Flag = new(FieldKind.Bool);

    /// <summary>The settings, under the titles of their groups.</summary>
    public static List<(string Title, ProjectSetting[] Settings)> Of(App app)
    {
        List<(string Title, ProjectSetting[] Settings)> groups =
            [("Game", Game()), ("Display", Display(app)), ("Look", Look(app)), ("Interface", Interface())];
        var known = groups.SelectMany(group => group.Settings, (_, setting) => setting.Key).Append(InputMap.Section);
        var others = app.ProjectKeys.Claimed.Except(known)
            .Select(key => new ProjectSetting(key, new FieldShape(FieldKind.Data), null, $"{key}, as a TOML value."));
        return [.. groups, ("Other", [.. others])];
    }

    private static ProjectSetting[] Game() =>
    [
        new("name", Text, "", "The window's title, and the name of the folder for saves."),
        new("version", Text, "", "The game's own version."),
        new(Workspace.MainSceneKey, File<Scene>(), "", "The scene that the game starts in."),
        new("autoload", ListOf(File<Scene>()), new DataList(), "Scenes that come before the first and outlive it."),
        new("csharp", Text, "", "The game's .csproj, if it has C#."),
    ];

    private static ProjectSetting[] Display(App app)
    {
        var size = new FieldShape(FieldKind.Vector2I) { Min = 1, Max = Project.MaxScreenSide };
        string scaling = Names.SnakeCase($"{app.Window.StartScaling}");
        return
        [
            new("display.size", size, TomlValues.Numbers(320, 240), "The screen in pixels."),
            new("display.window_scale", Whole(1, 16), 3, "How many times larger the window starts."),
            new("display.scaling", Options<Scaling>(), scaling, "How the picture fills a larger window."),
            new("display.fullscreen", Flag, false, "Whether the game starts in full screen."),
        ];
    }

    private static ProjectSetting[] Look(App app)
    {
        static ProjectSetting Knob(string member, FieldShape shape, DataValue value, string summary) =>
            new($"display.{Names.SnakeCase(member)}", shape, value, summary);

        static ProjectSetting Amount(string member, float value, string summary, float max = 1) =>
            Knob(member, new FieldShape(FieldKind.Float) { Min = 0, Max = max }, DataNumber.Of(value), summary);

        var look = app.Look.Settings;
        var looks = new FieldShape(FieldKind.Enum) { Choices = app.Look.Names };
        string filter = Names.SnakeCase($"{look.Filter}");
        return
        [
            new("display.look", looks, "clean", "The era that the picture imitates. The rest change it."),
            Knob(nameof(look.Filter), Options<MaterialFilter>(), filter, "How the texels of 3D surfaces are blended."),
            Knob(nameof(look.Mipmaps), Flag, look.Mipmaps, "Whether far surfaces use smaller copies of textures."),
            Amount(nameof(look.Affine), look.Affine, "How far textures may swim."),
            Amount(nameof(look.VertexSnap), look.VertexSnap, "The grid that vertices jump to, in pixels.", max: 8),
            Knob(nameof(look.VertexFog), Flag, look.VertexFog, "Whether fog is worked out at vertices."),
            Amount(nameof(look.SoftEdges), look.SoftEdges, "How much the 3D picture is blurred."),
            Knob(nameof(look.ColorBits), Whole(1, 8), look.ColorBits, "The bits kept of red, green and blue."),
            Knob(nameof(look.Palette), File<RetroEngine.Palette>(), "", "The only colours on the screen."),
            Knob(nameof(look.Shades), Flag, look.Shades, "Whether the palette is a ramp, chosen from by brightness."),
            Amount(nameof(look.Dither), look.Dither, "How strongly a pattern hides the steps of fewer colours."),
            Amount(nameof(look.Scanlines), look.Scanlines, "How much every other row is darkened."),
        ];
    }

    private static ProjectSetting[] Interface() =>
    [
        new("ui.theme", File<Theme>(), "", "The theme of every control."),
        new("ui.language", Text, "", "The language of texts that the player's has no translation for."),
    ];

    private static FieldShape Whole(int min, int max) => new(FieldKind.Int) { Min = min, Max = max };

    private static FieldShape File<T>() => new(FieldKind.Asset) { AssetType = typeof(T) };

    private static FieldShape ListOf(FieldShape item) => new(FieldKind.List) { Item = item };

    private static FieldShape Options<T>()
        where T : struct, Enum => FieldShape.Of(EnumFieldType<T>.Instance);
}
