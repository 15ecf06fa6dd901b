using RetroEngine.Lua;

namespace RetroEngine.Editor;

/// <summary>
/// The fields that the editor knows by name, as a file spells them. They are made from the components' own members, so
/// that renaming one of those fails the build here.
/// </summary>
internal static class FieldKeys
{
    public static string[] Visible => Of<Visibility>(nameof(Visibility.Visible));

    public static string[] Position3D => Of<Transform3D>(nameof(Transform3D.Position));

    public static string[] Rotation3D => Of<Transform3D>(nameof(Transform3D.Rotation));

    public static string[] Scale3D => Of<Transform3D>(nameof(Transform3D.Scale));

    public static string[] Position2D => Of<Transform2D>(nameof(Transform2D.Position));

    public static string[] Rotation2D => Of<Transform2D>(nameof(Transform2D.Rotation));

    public static string[] Scale2D => Of<Transform2D>(nameof(Transform2D.Scale));

    public static string[] ControlPosition => Of<Control>(nameof(Control.Position));

    public static string[] ScriptFile => Of<Script>(nameof(Script.File));

    public static string[] ScriptFields => Of<Script>(nameof(Script.Fields));

    public static string[] Signals => Of<Connections>(nameof(Connections.Signals));

    public static string[] GroupNames => Of<Groups>(nameof(Groups.Names));

    public static string[] TileCells => Of<TileMap>(nameof(TileMap.Cells));

    public static string[] TileOrigin => Of<TileMap>(nameof(TileMap.Origin));

    /// <summary>The path of keys of a component's field.</summary>
    public static string[] Of<T>(string member)
        where T : struct => [typeof(T).Name, Names.SnakeCase(member)];
}
