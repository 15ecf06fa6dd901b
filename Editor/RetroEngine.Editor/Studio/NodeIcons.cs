namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>Gives nodes and components icons in Godot's colours: red for 3D, blue for 2D and green for UI.</summary>
internal static class NodeIcons
{
    // The first whose word is in a component's name gives its icon. A node shows the earliest of its components'.
    private static readonly (string Word, IconKind Icon)[] Icons =
    [
        ("Camera", IconKind.VideoOutline),
        ("Light", IconKind.LightbulbOnOutline),
        ("CharacterBody", IconKind.Run),
        ("RigidBody", IconKind.Basketball),
        ("Area", IconKind.Selection),
        ("Tile", IconKind.ViewGridOutline),
        ("Mirror", IconKind.MirrorRectangle),
        ("Particles", IconKind.Shimmer),
        ("AnimatedSprite", IconKind.AnimationPlayOutline),
        ("Sprite", IconKind.ImageOutline),
        ("Mesh", IconKind.CubeOutline),
        ("StaticBody", IconKind.Wall),
        ("CollisionShape", IconKind.VectorSquare),
        ("RayCast", IconKind.RayStartArrow),
        ("Path", IconKind.VectorCurve),
        ("Button", IconKind.ButtonCursor),
        ("CheckBox", IconKind.CheckboxOutline),
        ("Slider", IconKind.TuneVariant),
        ("Label", IconKind.FormatText),
        ("Texture", IconKind.ImageOutline),
        ("Text", IconKind.FormatText),
        ("Panel", IconKind.CardOutline),
        ("Menu", IconKind.Menu),
        ("Environment", IconKind.Earth),
        ("Sky", IconKind.WeatherPartlyCloudy),
        ("Fog", IconKind.WeatherFog),
        ("Music", IconKind.MusicNote),
        ("Listener", IconKind.EarHearing),
        ("Sound", IconKind.VolumeHigh),
        ("Timer", IconKind.TimerOutline),
        ("Layer", IconKind.LayersOutline),
        ("Parallax", IconKind.LayersTripleOutline),
        ("Animation", IconKind.Filmstrip),
        ("Control", IconKind.CircleOutline),
        ("Transform", IconKind.AxisArrow),
        ("Material", IconKind.PaletteOutline),
        ("Shadow", IconKind.BoxShadow),
        ("Script", IconKind.ScriptTextOutline),
        ("Visibility", IconKind.EyeOutline),
    ];

    /// <summary>The component that says best what a node is, if any does.</summary>
    public static ComponentType? MainOf(SceneNode node) => node.Components
        .Select(component => component.Type)
        .Where(type =>
            !type.IsModifier || type.Name is nameof(Transform3D) or nameof(Transform2D) or nameof(AnimationPlayer))
        .MinBy(type => (type.IsModifier, RankOf(type) ?? Icons.Length));

    public static IconKind Of(ComponentType? type)
    {
        if (type is null)
        {
            return IconKind.CircleOutline;
        }

        return RankOf(type) is { } rank ? Icons[rank].Icon : IconKind.PuzzleOutline;
    }

    public static IBrush BrushOf(ComponentType? type) => type switch
    {
        null => Palette.Text,
        _ when IsOrNeeds<Transform3D>(type) => Palette.Spatial,
        _ when IsOrNeeds<Control>(type) => Palette.Interface,
        _ when IsOrNeeds<Transform2D>(type) => Palette.Flat,
        _ => Palette.Text,
    };

    public static Choice ChoiceOf(ComponentType type) => new(type.Name, Of(type), BrushOf(type), type.Summary);

    /// <summary>Every node of a scene, by its path.</summary>
    public static IEnumerable<Choice> ChoicesOf(OpenScene scene) => scene.Branch().Select(path =>
    {
        var main = MainOf(scene.Stage.Find(path)!);
        return new Choice(path, Of(main), BrushOf(main), path == TreePaths.Root ? $"The root, {scene.Name}" : "");
    });

    private static bool IsOrNeeds<T>(ComponentType type) => type.Type == typeof(T) || type.Required.Contains(typeof(T));

    private static int? RankOf(ComponentType type)
    {
        int rank = Array.FindIndex(Icons, pair => type.Name.Contains(pair.Word, StringComparison.Ordinal));
        return rank < 0 ? null : rank;
    }
}
