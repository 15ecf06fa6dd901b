namespace RetroEngine;

/// <summary>A fixed set of hulls, such as a mesh's triangles, in a tree of bounds.</summary>
internal sealed class HullTree : CollisionGeometry
{
    private readonly Hull[] _hulls;

    // In depth-first order: the node of n hulls is followed by 2n - 2 others, the first half of its hulls first.
    private readonly CollisionBox[] _nodes;

    /// <summary>Builds the tree of at least one hull.</summary>
    public HullTree(Hull[] hulls)
    {
        _nodes = new CollisionBox[hulls.Length * 2 - 1];
        var bounds = Array.ConvertAll(hulls, hull => hull.Bounds);
        int[] order = [.. Enumerable.Range(0, hulls.Length)];
        Build(0, order, new float[hulls.Length], bounds);
        _hulls = Array.ConvertAll(order, index => hulls[index]);
    }

    public override CollisionBox Bounds => _nodes[0];

    public ReadOnlySpan<Hull> Hulls => _hulls;

    public override void Collect(in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces) =>
        Collect(0, 0, _hulls.Length, box, motion, body, pieces);

    private static int LongestAxis(Vector3 size)
    {
        if (size.X >= size.Y && size.X >= size.Z)
        {
            return 0;
        }

        return size.Y >= size.Z ? 1 : 2;
    }

    private void Collect(
        int node, int first, int count, in CollisionBox box, Vector3 motion, PhysicsBody body, PieceList pieces)
    {
        if (!pieces.TryStep() || !box.Meets(_nodes[node], motion))
        {
            return;
        }

        if (count == 1)
        {
            pieces.Add(new BodyPiece(body, _hulls[first], new PieceId(first)));
            return;
        }

        int half = count / 2;
        Collect(node + 1, first, half, box, motion, body, pieces);
        Collect(node + half * 2, first + half, count - half, box, motion, body, pieces);
    }

    private void Build(int node, Span<int> order, Span<float> keys, CollisionBox[] bounds)
    {
        var all = bounds[order[0]];
        foreach (int index in order)
        {
            all = all.Union(bounds[index]);
        }

        _nodes[node] = all;
        if (order.Length == 1)
        {
            return;
        }

        int axis = LongestAxis(all.HalfSize);
        for (int i = 0; i < order.Length; i++)
        {
            keys[i] = bounds[order[i]].Center[axis];
        }

        keys[..order.Length].Sort(order);
        int half = order.Length / 2;
        Build(node + 1, order[..half], keys, bounds);
        Build(node + half * 2, order[half..], keys, bounds);
    }
}
