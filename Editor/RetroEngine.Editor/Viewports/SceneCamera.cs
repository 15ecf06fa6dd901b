using RetroEngine.Raster;

namespace RetroEngine.Editor;

/// <summary>
/// The ways in which the editor has an app draw: from its own camera, as the game would, or as a thumbnail.
/// </summary>
internal static class SceneCamera
{
    public static readonly Color Backdrop = Color.Parse("#3a3f4b");

    /// <summary>Draws what the player would see; if one of the chosen nodes is a 3D camera, through that one.</summary>
    public static void DrawAsGame(App app, IEnumerable<Node> chosen)
    {
        app.Screen.Size = app.Project.Size;
        var view = chosen
            .Where(node => node.Has<Camera3D>())
            .Select(node => (View3D?)app.Graphics3D.ViewOf(node))
            .FirstOrDefault();
        (app.Graphics3D.Override, app.Look.Enabled, app.GetService<Renderer2D>().DrawsScreen) = (view, true, true);
        app.Draw();
    }

    public static void Draw(App app, View3D view)
    {
        app.Screen.Size = view.ScreenSize;
        (app.Graphics3D.Override, app.Look.Enabled, app.GetService<Renderer2D>().DrawsScreen) = (view, false, false);

        // Without an environment the world is black, in which neither the grid nor a dark model shows.
        var helper =
            app.Tree.With<SceneEnvironment>().Count > 0
                ? (Node?)null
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

    /// <summary>The box in the world around the meshes of some nodes, or null if they have none.</summary>
    public static Box3D? BoundsOf(IEnumerable<Node> nodes) =>
        nodes
            .Select(node => node.App.Graphics3D.BoundsOf(node)?.Transformed(node.GlobalMatrix3D))
            .Aggregate((Box3D?)null, (all, box) => box is null ? all : all?.Union(box.Value) ?? box);

    /// <summary>The rectangle of the 2D world around what some nodes draw, and their origins.</summary>
    public static Rect? BoundsOf2D(App app, IEnumerable<Node> nodes)
    {
        // Each node's bounds cost a pass over the scene, so a large one is measured by its origins and its tiles.
        const int MostMeasured = 40;
        const int Reach = 1 << 15;
        var view = View2D.Around(Vector2.Zero, 1, new Vector2I(2 * Reach, 2 * Reach));
        Rect? Measure(Node node, int index) =>
            (index < MostMeasured || node.Has<TileMap>()) && app.GetService<Renderer2D>().BoundsOf(view, node) is { } drawn
                ? new Rect(view.ToWorld(drawn.Position), drawn.Size)
            : node.Has<Transform2D>() ? new Rect(node.GlobalPosition2D - new Vector2(4), new Vector2(8))
            : null;
        return nodes
            .Select(Measure)
            .Aggregate((Rect?)null, (all, area) => area is null ? all : all?.Union(area.Value) ?? area);
    }

    /// <summary>A square picture of a whole scene or model, or null if it draws nothing.</summary>
    public static Image? Portrait(App app, string path, int side)
    {
        var nodes = app.Tree.Root.Spawn(path).Branch().ToList();
        app.Tree.UpdateTransforms();
        if (BoundsOf(nodes) is { } box)
        {
            var orbit = new Orbit();
            orbit.Frame(box);
            WithoutFog(app, () =>
                Draw(app, (orbit with { Distance = orbit.Distance * 0.8f }).View(new Vector2I(side, side))));
        }
        else if (BoundsOf2D(app, nodes) is { } area)
        {
            Draw(
                app,
                View2D.Around(
                    area.Center,
                    side / Math.Max(Math.Max(area.Width, area.Height), 1),
                    new Vector2I(side, side)));
        }

        return app.Screen.HasFrame && ShowsAnything(app.Screen.Pixels) ? app.Screen.Screenshot() : null;
    }

    public static void WithoutFog(App app, Action draw)
    {
        var fogs = app.Tree.With<Fog>().ToList().ConvertAll(node => (Node: node, Fog: node.Get<Fog>()));
        fogs.ForEach(pair =>
            pair.Node.Get<Fog>() = pair.Fog with { Mode = FogMode.Linear, Start = 1e8f, End = 2e8f });
        try
        {
            draw();
        }
        finally
        {
            fogs.ForEach(pair => pair.Node.Get<Fog>() = pair.Fog);
        }
    }

    /// <summary>A node and all below it.</summary>
    public static IEnumerable<Node> Branch(this Node node) => node.Children.ToList().SelectMany(Branch).Prepend(node);

    private static bool ShowsAnything(ReadOnlySpan<byte> pixels) => !pixels[4..].SequenceEqual(pixels[..^4]);
}
