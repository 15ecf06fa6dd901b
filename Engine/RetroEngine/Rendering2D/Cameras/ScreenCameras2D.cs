namespace RetroEngine;

/// <summary>Chooses the 2D worlds that the screen shows, and their cameras.</summary>
internal sealed class ScreenCameras2D(App app)
{
    /// <summary>The most pictures on the screen, of all worlds together.</summary>
    public const int MaxPictures = CameraChooser.MaxViewports;

    private readonly CameraChooser _chooser = new();
    private readonly List<Node> _covering = new(MaxPictures);
    private readonly List<(Entity World, Node? Camera)> _pictures = new(MaxPictures);

    /// <summary>
    /// The pictures in the order of drawing: the main world's, whose root is null, and then those of the worlds that
    /// cover the screen. A world without a camera has one picture.
    /// </summary>
    public List<(Entity World, Node? Camera)> Find()
    {
        _pictures.Clear();
        AddPictures(world: default);

        _covering.Clear();
        foreach (var root in app.Tree.With<World2D>())
        {
            if (_covering.Count < MaxPictures && World2D.CoversScreen(root))
            {
                _covering.Add(root);
            }
        }

        _covering.Sort(TreeOrder.Compare);
        foreach (var root in _covering)
        {
            AddPictures(root.Entity);
        }

        return _pictures;
    }

    public View2D MainView()
    {
        var pictures = Find();
        int first = pictures.Count - 1;
        while (first > 0 && pictures[first - 1].World == pictures[first].World)
        {
            first--;
        }

        var camera = pictures[first].Camera;
        var area = Cameras2D.AreaOf(camera, app.Screen.Size);
        var size = new Vector2I((int)area.Width, (int)area.Height);
        return Cameras2D.ViewOf(camera, size, alpha: 1) with { Origin = area.Position };
    }

    private void AddPictures(Entity world)
    {
        _chooser.Clear();
        foreach (var node in app.Tree.With<Camera2D>())
        {
            // A world apart may be on the screen and in a texture at once, through the same camera.
            ref readonly var camera = ref node.Get<Camera2D>();
            if (camera.Enabled && !(world.IsNull && RenderTargets.IsOffScreen(node)) && World2D.Of(node) == world)
            {
                _chooser.Consider(node, camera.Viewport, camera.Priority);
            }
        }

        if (_chooser.Count == 0)
        {
            Add(world, camera: null);
        }

        for (int i = 0; i < _chooser.Count; i++)
        {
            Add(world, _chooser[i]);
        }
    }

    private void Add(Entity world, Node? camera)
    {
        if (_pictures.Count < MaxPictures)
        {
            _pictures.Add((world, camera));
        }
        else
        {
            app.WarnOfLimit("the screen shows 16 pictures of 2D worlds, and further ones are left out");
        }
    }
}
