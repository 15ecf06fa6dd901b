namespace RetroEngine.Editor;

/// <summary>The grid, and the outlines of what has no mesh: cameras, lights, collision shapes and paths.</summary>
internal static class Outlines3D
{
    private const int GridReach = 30;
    private const int MaxOutlines = 500;

    /// <summary>The nodes that show as an icon.</summary>
    public static IEnumerable<(Node Node, IconKind Icon)> Marked(SceneTree tree) =>
    [
        .. Visible<Camera3D>(tree).Select(node => (node, IconKind.Video)),
        .. Visible<Light3D>(tree).Select(node => (node, IconOf(node.Get<Light3D>().Kind))),
        .. Visible<Sound3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.VolumeHigh)),
        .. Visible<Particles3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.Shimmer)),
        .. Visible<Area3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.Selection)),
    ];

    /// <summary>A fading grid around the target, in the plane that an axis view faces or else on the ground.</summary>
    public static void AddGrid(WorldLines lines, Orbit orbit)
    {
        const float OnAxis = 0.999f;
        int normal = Vector4.Abs(orbit.Turn.Z) switch
        {
            { X: > OnAxis } when orbit.IsOrthographic => 0,
            { Z: > OnAxis } when orbit.IsOrthographic => 2,
            _ => 1,
        };

        // The largest power of ten of which three cells lie within the distance to the target.
        float step = 0.01f;
        while (step * 30 <= orbit.Distance)
        {
            step *= 10;
        }

        // Just behind the plane, so that a floor that lies in it hides the grid and does not flicker.
        var center = Vector3.Round(orbit.Target / step) * step;
        center[normal] = (orbit.Eye[normal] < 0 ? 1 : -1) * orbit.Distance * 0.002f;
        AddGridLines(lines, center, step, along: (normal + 1) % 3, across: (normal + 2) % 3);
        AddGridLines(lines, center, step, along: (normal + 2) % 3, across: (normal + 1) % 3);
    }

    public static void AddAids(WorldLines lines, App app, View3D view)
    {
        var tree = app.Tree;
        var eye = view.Placement.Translation;
        var nearestFirst = Visible<CollisionShape3D>(tree)
            .OrderBy(node => Vector3.DistanceSquared(node.Get<GlobalTransform3D>().Matrix.Translation, eye));
        foreach (var node in nearestFirst.Take(MaxOutlines))
        {
            lines.Use(Palette.Shape, node.GlobalMatrix3D);
            AddShape(lines, node.Get<CollisionShape3D>());
        }

        foreach (var node in Visible<Camera3D>(tree).Take(MaxOutlines))
        {
            lines.Use(Palette.Flat, node.GlobalMatrix3D);
            AddFrustum(lines, new View3D(node.Get<Camera3D>(), Matrix4x4.Identity, app.Project.Size));
        }

        foreach (var node in Visible<Path3D>(tree).Take(MaxOutlines))
        {
            lines.Use(Palette.Interface, node.GlobalMatrix3D);
            var path = node.Get<Path3D>();
            var points = path.Points ?? [];
            int legs = path.Closed ? points.Length : points.Length - 1;
            for (int leg = 0; leg < legs; leg++)
            {
                lines.Add(points[leg], points[(leg + 1) % points.Length]);
            }
        }
    }

    public static void AddSelection(WorldLines lines, IEnumerable<Node> selected)
    {
        foreach (var node in selected.Take(MaxOutlines))
        {
            AddSelection(lines, node);
        }
    }

    private static IEnumerable<Node> Visible<T>(SceneTree tree)
        where T : struct =>
        tree.With<T>().ToList().Where(node => node.TryGet(out GlobalTransform3D place) && place.IsVisible);

    /// <summary>An icon would only hide a node that has a mesh to show.</summary>
    private static bool IsUnseen(Node node) => !node.Branch().Any(inner => inner.Has<Mesh3D>());

    private static IconKind IconOf(LightKind kind) => kind switch
    {
        LightKind.Directional => IconKind.WhiteBalanceSunny,
        LightKind.Spot => IconKind.SpotlightBeam,
        _ => IconKind.LightbulbOn,
    };

    private static void AddGridLines(WorldLines lines, Vector3 center, float step, int along, int across)
    {
        var reach = Gizmo3D.Unit(along) * GridReach * step;
        for (int line = -GridReach; line <= GridReach; line++)
        {
            var middle = center + (Gizmo3D.Unit(across) * line * step);
            long number = (long)MathF.Round(middle[across] / step);
            float strength = number switch
            {
                0 => 0.9f,
                _ when number % 10 == 0 => 0.4f,
                _ => 0.2f,
            };
            float alpha = strength * (1 - (Math.Abs(line) / (GridReach + 1f)));
            lines.Use(number == 0 ? Palette.Axes[along] : Palette.Text, Matrix4x4.Identity);
            lines.Add(middle, middle + reach, alpha, 0);
            lines.Add(middle, middle - reach, alpha, 0);
        }
    }

    private static void AddSelection(WorldLines lines, Node node)
    {
        lines.Use(Palette.Selection, node.GlobalMatrix3D);
        if (node.TryGet(out Light3D light))
        {
            AddLight(lines, light);
        }

        // A lone mesh's box turns with it; a branch's lies along the world's axes.
        var own = node.Children.Count == 0 ? node.App.Graphics3D.BoundsOf(node) : null;
        lines.Use(Palette.Selection, own is null ? Matrix4x4.Identity : node.GlobalMatrix3D);
        if ((own ?? SceneBounds.Of3D(node.Branch())) is { } box)
        {
            var margin = new Vector3(box.Size.Length() * 0.008f);
            lines.AddBox(new Box3D(box.Min - margin, box.Max + margin));
        }
    }

    /// <summary>A sphere for a point light, a cone for a spot, and a thin beam for the sun.</summary>
    private static void AddLight(WorldLines lines, Light3D light)
    {
        const float BeamLength = 3;
        const float BeamRadius = 0.3f;
        if (light.Kind == LightKind.Point)
        {
            var size = new Vector3(light.Range * 2);
            AddShape(lines, new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = size });
            return;
        }

        bool isSpot = light.Kind == LightKind.Spot;
        float length = isSpot && light.Range > 0 ? light.Range : BeamLength;
        var (sin, cos) = Angles.SinCos(isSpot ? light.SpotAngle : 0);
        float radius = isSpot ? length * sin : BeamRadius;
        var end = new Vector3(0, 0, -length * cos);
        lines.AddArc(end, Vector3.UnitX * radius, Vector3.UnitY * radius);
        for (int quarter = 0; quarter < 4; quarter++)
        {
            var side = new Vector3(Strokes.OnCircle(quarter, 4) * radius, 0);
            lines.Add(isSpot ? Vector3.Zero : side, end + side);
        }
    }

    private static void AddFrustum(WorldLines lines, View3D camera)
    {
        var area = camera.Area;
        Vector2[] corners = [area.Position, new(area.End.X, area.Y), area.End, new(area.X, area.End.Y)];
        for (int corner = 0; corner < 4; corner++)
        {
            lines.Add(camera.ToWorld(corners[corner], 0), camera.ToWorld(corners[corner], 1));
            lines.Add(camera.ToWorld(corners[corner], 1), camera.ToWorld(corners[(corner + 1) % 4], 1));
        }
    }

    private static void AddShape(WorldLines lines, CollisionShape3D shape)
    {
        var center = shape.Offset;
        var half = shape.Size / 2;
        if (shape.Shape == CollisionKind3D.Box)
        {
            lines.AddBox(new Box3D(center - half, center + half));
        }
        else if (shape.Shape is CollisionKind3D.Sphere or CollisionKind3D.Capsule or CollisionKind3D.Cylinder)
        {
            float cap = shape.Shape switch
            {
                CollisionKind3D.Sphere => half.Y,
                CollisionKind3D.Capsule => Math.Min(half.X, half.Y),
                _ => 0,
            };
            var x = Vector3.UnitX * half.X;
            var z = Vector3.UnitZ * half.Z;
            foreach (var way in (Vector3[])[Vector3.UnitY, -Vector3.UnitY])
            {
                var end = center + (way * (half.Y - cap));
                lines.AddArc(end, x, z);
                foreach (var side in (Vector3[])[x, z])
                {
                    lines.AddArc(end, side, way * cap, 0.5f);
                    lines.Add(center + side, end + side);
                    lines.Add(center - side, end - side);
                }
            }
        }
    }
}
