namespace RetroEngine;

/// <summary>Chooses the cameras that share a picture: for each viewport the highest priority, then the first.</summary>
internal sealed class CameraChooser
{
    public const int MaxViewports = 16;

    private readonly List<Candidate> _chosen = new(MaxViewports);

    public int Count => _chosen.Count;

    /// <summary>The chosen cameras, the largest first, so that an inset is drawn over the main picture.</summary>
    public Node this[int index] => _chosen[index].Node;

    /// <summary>The pixels of a picture that a viewport covers, from the top left.</summary>
    public static Rect AreaOf(Rect viewport, Vector2I size)
    {
        var shares = viewport.Intersect(new Rect(0, 0, 1, 1));
        var start = Vector2.Truncate((shares.Position * size) + new Vector2(0.5f));
        var end = Vector2.Truncate((shares.End * size) + new Vector2(0.5f));
        return new Rect(start, end - start);
    }

    public void Clear() => _chosen.Clear();

    public void Consider(Node camera, Rect viewport, int priority)
    {
        if (!(viewport.Width > 0 && viewport.Height > 0))
        {
            return;
        }

        var candidate = new Candidate(camera, viewport, priority);
        int rival = IndexOf(viewport);
        if (rival >= 0)
        {
            if (!candidate.Beats(_chosen[rival]))
            {
                return;
            }

            _chosen.RemoveAt(rival);
        }

        int place = 0;
        while (place < _chosen.Count && _chosen[place].IsDrawnBefore(candidate))
        {
            place++;
        }

        _chosen.Insert(place, candidate);
        if (_chosen.Count > MaxViewports)
        {
            _chosen.RemoveAt(MaxViewports);
            camera.App.WarnOfLimit("the screen shows 16 viewports, and smaller ones are left out; disable some");
        }
    }

    private int IndexOf(Rect viewport)
    {
        for (int i = 0; i < _chosen.Count; i++)
        {
            if (_chosen[i].Viewport == viewport)
            {
                return i;
            }
        }

        return -1;
    }

    private readonly record struct Candidate(Node Node, Rect Viewport, int Priority)
    {
        private float Area => Viewport.Width * Viewport.Height;

        public bool Beats(in Candidate other) =>
            Priority != other.Priority ? Priority > other.Priority : TreeOrder.Compare(Node, other.Node) < 0;

        public bool IsDrawnBefore(in Candidate other) =>
            Area != other.Area ? Area > other.Area : TreeOrder.Compare(Node, other.Node) < 0;
    }
}
