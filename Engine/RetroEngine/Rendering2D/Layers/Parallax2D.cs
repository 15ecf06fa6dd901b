namespace RetroEngine;

/// <summary>Scrolls a branch slower or faster than the camera, and can repeat it without end.</summary>
[Component, Requires<Transform2D>]
public struct Parallax2D()
{
    /// <summary>The share of the camera's motion that it shows: 0 stands still on the screen, 1 is the world.</summary>
    public Vector2 ScrollScale = new(0.5f);

    /// <summary>The pixels after which the branch is drawn again, along each axis; 0 draws it once.</summary>
    public Vector2 RepeatSize;

    /// <summary>Pixels a second that it drifts by itself.</summary>
    public Vector2 Autoscroll;

    /// <summary>How far it has drifted.</summary>
    [State]
    public Vector2 Scroll;

    private Vector2 _lastStep;

    internal static void Update(App app)
    {
        foreach (var node in app.Tree.With<Parallax2D>())
        {
            ref var parallax = ref node.Get<Parallax2D>();
            parallax._lastStep = node.CanProcess ? parallax.Autoscroll * app.Time.Delta : default;
            var scroll = parallax.Scroll + parallax._lastStep;
            parallax.Scroll = new Vector2(Wrap(scroll.X, parallax.RepeatSize.X), Wrap(scroll.Y, parallax.RepeatSize.Y));
        }
    }

    internal readonly Vector2 ScrollAt(float alpha) => Scroll - (_lastStep * (1 - alpha));

    private static float Wrap(float value, float period) => period > 0 ? value % period : value;
}
