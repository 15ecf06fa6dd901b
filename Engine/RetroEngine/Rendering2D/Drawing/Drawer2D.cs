namespace RetroEngine;

/// <summary>Paints every node that has one kind of component.</summary>
internal sealed class Drawer2D<T>(SceneTree tree, Draw2D<T> draw, Reach2D<T>? reach) : IDrawer2D
    where T : struct
{
    private readonly Query _nodes = tree.World.Query(new QueryDescription().WithAll<T, GlobalTransform2D>());

    public bool HasNodes => !_nodes.IsEmpty;

    public void Paint(TreeOrder2D order, Painter2D painter)
    {
        foreach (var chunk in _nodes)
        {
            Paint(chunk.Entities, chunk.GetSpan<GlobalTransform2D>(), chunk.GetSpan<T>(), order, painter);
        }
    }

    private static bool IsSeen(in Matrix3x2 matrix, float reach, Scope scope)
    {
        var extent = (Vector2.Abs(matrix.X) + Vector2.Abs(matrix.Y)) * reach;
        return Vector2.LessThanAll(Vector2.Abs(matrix.Z - scope.Seen.Center), scope.Seen.Reach + extent);
    }

    private void Paint(
        ReadOnlySpan<Entity> nodes,
        Span<GlobalTransform2D> places,
        Span<T> components,
        TreeOrder2D order,
        Painter2D painter)
    {
        for (int i = 0; i < nodes.Length; i++)
        {
            var scope = order.ScopeOf(nodes[i]);
            if (!places[i].IsVisible || !scope.IsDrawn)
            {
                continue;
            }

            var matrix = places[i].At(painter.Alpha);
            if (reach is not null && !IsSeen(matrix, reach(components[i]), scope))
            {
                continue;
            }

            var key = order.KeyOf(nodes[i], scope, matrix.M32);
            if (scope.Copies is not { } copies)
            {
                painter.Begin(nodes[i], matrix, scope, key, Vector2.Zero);
                draw(tree[nodes[i]], ref components[i], painter);
                continue;
            }

            for (int copy = 0; copy < copies.Count && painter.TrySpend(1); copy++)
            {
                painter.Begin(nodes[i], matrix, scope, key, Pixels.Place(scope.Lens.Turn(copies[copy])));
                draw(tree[nodes[i]], ref components[i], painter);
            }
        }
    }
}
