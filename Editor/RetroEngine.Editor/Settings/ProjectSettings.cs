namespace RetroEngine.Editor;

/// <summary>One key of project.toml, as the settings page shows it.</summary>
internal sealed record ProjectSetting(string Group, string Key, FieldShape Shape, DataValue? Default, string Summary);

/// <summary>Describes the keys of project.toml. Those that other plugins claim are edited as plain TOML.</summary>
internal static class ProjectSettings
{
    private static readonly FieldShape Text = new(FieldKind.Text);
    private static readonly FieldShape Flag = new(FieldKind.Bool);
    private static readonly FieldShape Share = new(FieldKind.Float) { Min = 0, Max = 1 };
    private static readonly FieldShape SceneFile = new(FieldKind.Asset) { AssetType = typeof(Scene) };

    public static List<ProjectSetting> Of(App app)
    {
        var look = app.Look.Settings;
        List<ProjectSetting> known =
        [
            new("Game", "name", Text, "", "The window's title, and the name of the folder for saves."),
            new("Game", "version", Text, "", "The game's own version."),
            new("Game", "main_scene", SceneFile, "", "The scene that the game starts in."),
            new(
                "Game",
                "autoload",
                new(FieldKind.List) { Item = SceneFile },
                new DataList(),
                "Scenes that are added before the first one and outlive it."),
            new("Game", "csharp", Text, "", "The game's .csproj, if it has C#."),
            new(
                "Display",
                "display.size",
                new(FieldKind.Vector2I) { Min = 1, Max = Project.LargestScreen },
                TomlValues.Numbers(320, 240),
                "The screen in pixels."),
            new(
                "Display",
                "display.window_scale",
                new(FieldKind.Int) { Min = 1, Max = 16 },
                3,
                "How many times larger the window starts."),
            new(
                "Display",
                "display.scaling",
                Options<Scaling>(),
                Names.SnakeCase($"{app.Window.StartScaling}"),
                "How the picture fills a larger window."),
            new("Display", "display.fullscreen", Flag, false, "Whether the game starts in full screen."),
            new(
                "Look",
                "display.look",
                new(FieldKind.Enum) { Choices = app.Look.Names },
                "clean",
                "The era that the picture imitates. The rest change it."),
            new(
                "Look",
                "display.filter",
                Options<MaterialFilter>(),
                Names.SnakeCase($"{look.Filter}"),
                "How the texels of 3D surfaces are blended."),
            new(
                "Look",
                "display.mipmaps",
                Flag,
                look.Mipmaps,
                "Whether far surfaces use smaller copies of their textures."),
            new("Look", "display.affine", Share, DataNumber.Of(look.Affine), "How far textures may swim."),
            new(
                "Look",
                "display.vertex_snap",
                Share with
                {
                    Max = 8,
                },
                DataNumber.Of(look.VertexSnap),
                "The grid that vertices jump to, in pixels."),
            new("Look", "display.vertex_fog", Flag, look.VertexFog, "Whether fog is worked out at vertices."),
            new(
                "Look",
                "display.soft_edges",
                Share,
                DataNumber.Of(look.SoftEdges),
                "How much the 3D picture is blurred."),
            new(
                "Look",
                "display.color_bits",
                new(FieldKind.Int) { Min = 1, Max = 8 },
                look.ColorBits,
                "The bits kept of red, green and blue."),
            new(
                "Look",
                "display.palette",
                new(FieldKind.Asset) { AssetType = typeof(RetroEngine.Palette) },
                "",
                "The only colours on the screen."),
            new(
                "Look",
                "display.shades",
                Flag,
                look.Shades,
                "Whether the palette is a ramp that is chosen from by brightness."),
            new(
                "Look",
                "display.dither",
                Share,
                DataNumber.Of(look.Dither),
                "How strongly a pattern hides the steps of fewer colours."),
            new(
                "Look",
                "display.scanlines",
                Share,
                DataNumber.Of(look.Scanlines),
                "How much every other row is darkened."),
            new(
                "Interface",
                "ui.theme",
                new(FieldKind.Asset) { AssetType = typeof(Theme) },
                "",
                "The theme of every control."),
            new(
                "Interface",
                "ui.language",
                Text,
                "",
                "The language of texts that the player's has no translation for."),
        ];
        var others = app.ProjectReaders.Keys.Except(known.Select(setting => setting.Key).Append("input"));
        return
        [
            .. known,
            .. others.Select(key => new ProjectSetting(
                "Other",
                key,
                new(FieldKind.Data),
                null,
                $"{key}, as a TOML value.")),
        ];
    }

    private static FieldShape Options<T>()
        where T : struct, Enum => FieldShape.Of(EnumFieldType<T>.Instance);
}
