namespace RetroEngine;

/// <summary>Chooses the 3D cameras that draw on the screen.</summary>
internal sealed class ActiveCameras(SceneTree tree)
{
    private readonly List<Node> _cameras = [];

    /// <summary>
    /// The best camera of each viewport, the largest first, so that an inset lies over the main picture.
    /// </summary>
    public List<Node> Find()
    {
        _cameras.Clear();
        foreach (var node in tree.With<Camera3D>())
        {
            if (node.Get<Camera3D>().Enabled && node.IsVisible && !RenderTargets.IsOffScreen(node))
            {
                Consider(node);
            }
        }

        _cameras.Sort(static (a, b) =>
            AreaOf(a) != AreaOf(b) ? AreaOf(b).CompareTo(AreaOf(a)) : a == b ? 0 : TreeOrder.Precedes(a, b) ? -1 : 1);
        return _cameras;
    }

    private static float AreaOf(Node camera) =>
        camera.Get<Camera3D>().Viewport.Width * camera.Get<Camera3D>().Viewport.Height;

    private void Consider(Node node)
    {
        var camera = node.Get<Camera3D>();
        for (int i = 0; i < _cameras.Count; i++)
        {
            if (_cameras[i].Get<Camera3D>() is var rival && rival.Viewport == camera.Viewport)
            {
                bool wins = camera.Priority != rival.Priority
                    ? camera.Priority > rival.Priority
                    : TreeOrder.Precedes(node, _cameras[i]);
                _cameras[i] = wins ? node : _cameras[i];
                return;
            }
        }

        _cameras.Add(node);
    }
}
