using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>How the editor has an app draw: from its own camera, as the game would, or as a thumbnail.</summary>
internal static class SceneCamera
{
    // Where fog is put to be out of the way, in metres.
    private const float FarAway = 1e8f;
    private const float PortraitZoom = 0.8f;

    private static readonly Color Backdrop = Color.Parse("#3a3f4b");

    /// <summary>Draws what the player would see; if one of the chosen nodes is a 3D camera, through that one.</summary>
    public static void DrawAsGame(App app, IEnumerable<Node> chosen)
    {
        app.Screen.Size = app.Project.Size;
        var views = chosen.Where(node => node.Has<Camera3D>()).Select(node => (View3D?)app.Graphics3D.ViewOf(node));
        Prepare(app, views.FirstOrDefault(), isAsGame: true);
        app.Draw();
    }

    public static void Draw(App app, View3D view)
    {
        app.Screen.Size = view.ScreenSize;
        Prepare(app, view, isAsGame: false);

        // Without an environment the world is black, in which neither the grid nor a dark model shows.
        Node? helper = app.Tree.With<SceneEnvironment>().Count > 0
            ? null
            : app.Tree.Root.AddChild("Backdrop").Set(new SceneEnvironment { Background = Backdrop });
        try
        {
            app.Draw();
        }
        finally
        {
            helper?.Free();
        }
    }

    public static void Draw(App app, View2D view)
    {
        var screen = app.Screen;
        screen.Size = view.Size;
        screen.BeginFrame();
        screen.Clear(Backdrop);
        app.GetService<Renderer2D>().DrawView(screen.Renderer, view);
        screen.EndFrame();
    }

    /// <summary>A square picture of a whole scene or model, or null if it draws nothing.</summary>
    public static Image? Portrait(App app, string path, int side)
    {
        var size = new Vector2I(side, side);
        var nodes = app.Tree.Root.Spawn(path).Branch().ToList();
        app.Tree.UpdateTransforms();
        if (SceneBounds.Of3D(nodes) is { } box)
        {
            var orbit = new Orbit();
            orbit.Frame(box);
            orbit.Distance *= PortraitZoom;
            DrawWithoutFog(app, orbit.View(size));
        }
        else if (SceneBounds.Of2D(nodes) is { } area)
        {
            float longest = Math.Max(Math.Max(area.Width, area.Height), 1);
            Draw(app, View2D.Around(area.Center, side / longest, size));
        }

        return app.Screen.HasFrame && ShowsAnything(app.Screen.Pixels) ? app.Screen.Screenshot() : null;
    }

    public static void DrawWithoutFog(App app, View3D view)
    {
        var fogs = app.Tree.With<Fog>().ToList().ConvertAll(node => (Node: node, Fog: node.Get<Fog>()));
        foreach (var (node, fog) in fogs)
        {
            node.Get<Fog>() = fog with { Mode = FogMode.Linear, Start = FarAway, End = 2 * FarAway };
        }

        try
        {
            Draw(app, view);
        }
        finally
        {
            fogs.ForEach(pair => pair.Node.Get<Fog>() = pair.Fog);
        }
    }

    // Without the look and the 2D screen, the editor's view is the plain 3D world.
    private static void Prepare(App app, View3D? view, bool isAsGame)
    {
        app.Graphics3D.Override = view;
        app.Look.Enabled = isAsGame;
        app.GetService<Renderer2D>().DrawsScreen = isAsGame;
    }

    /// <summary>Whether any pixel differs from the one before it.</summary>
    private static bool ShowsAnything(ReadOnlySpan<byte> pixels) => !pixels[4..].SequenceEqual(pixels[..^4]);
}
