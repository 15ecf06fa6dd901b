namespace RetroEngine.Editor;

/// <summary>The grid, and the outlines of what has no mesh: cameras, lights, collision shapes and paths.</summary>
internal static class Outlines3D
{
    private const int GridReach = 30;
    private const int MostOutlines = 500;

    /// <summary>The nodes that show as an icon.</summary>
    public static IEnumerable<(Node Node, IconKind Icon)> Marked(SceneTree tree) =>
        [
            .. Visible<Camera3D>(tree).Select(node => (node, IconKind.Video)),
            .. Visible<Light3D>(tree)
                .Select(node =>
                    (
                        node,
                        node.Get<Light3D>().Kind switch
                        {
                            LightKind.Directional => IconKind.WhiteBalanceSunny,
                            LightKind.Spot => IconKind.SpotlightBeam,
                            _ => IconKind.LightbulbOn,
                        })),
            .. Visible<Sound3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.VolumeHigh)),
            .. Visible<Particles3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.Shimmer)),
            .. Visible<Area3D>(tree).Where(IsUnseen).Select(node => (node, IconKind.Selection)),
        ];

    /// <summary>
    /// A grid around the target that fades out, in the plane that an axis view faces or else on the ground.
    /// </summary>
    public static void AddGrid(WorldLines lines, Orbit orbit)
    {
        var back = orbit.Turn.Z;
        int normal =
            orbit.IsOrthographic && Math.Abs(back.X) > 0.999f ? 0
            : orbit.IsOrthographic && Math.Abs(back.Z) > 0.999f ? 2
            : 1;
        float step = MathF.Pow(10, MathF.Floor(MathF.Log10(orbit.Distance / 3)));
        var center = Vector3.Round(orbit.Target / step) * step;

        // Just behind the plane, so that a floor that lies in it hides the grid and does not flicker.
        center[normal] = -Math.Sign(orbit.Eye[normal]) * orbit.Distance * 0.002f;
        foreach (
            var (along, across) in new[] { ((normal + 1) % 3, (normal + 2) % 3), ((normal + 2) % 3, (normal + 1) % 3) })
        {
            for (int line = -GridReach; line <= GridReach; line++)
            {
                var middle = center;
                middle[across] += line * step;
                long number = (long)MathF.Round(middle[across] / step);
                lines.Use(number == 0 ? Palette.Axes[along] : Palette.Text, Matrix4x4.Identity);
                float alpha =
                    (
                        number == 0 ? 0.9f
                        : number % 10 == 0 ? 0.4f
                        : 0.2f) * (1 - (Math.Abs(line) / (GridReach + 1f)));
                var reach = Gizmo3D.Unit(along) * GridReach * step;
                lines.Add(middle, middle + reach, alpha, 0);
                lines.Add(middle, middle - reach, alpha, 0);
            }
        }
    }

    public static void AddAids(WorldLines lines, App app, View3D view)
    {
        var tree = app.Tree;
        var eye = view.Placement.Translation;
        foreach (
            var node in Visible<CollisionShape3D>(tree)
                .OrderBy(node => Vector3.DistanceSquared(node.Get<GlobalTransform3D>().Matrix.Translation, eye))
                .Take(MostOutlines))
        {
            lines.Use(Palette.Shape, node.GlobalMatrix3D);
            AddShape(lines, node.Get<CollisionShape3D>());
        }

        foreach (var node in Visible<Camera3D>(tree).Take(MostOutlines))
        {
            lines.Use(Palette.Flat, node.GlobalMatrix3D);
            AddFrustum(lines, new View3D(node.Get<Camera3D>(), Matrix4x4.Identity, app.Project.Size));
        }

        foreach (var node in Visible<Path3D>(tree).Take(MostOutlines))
        {
            lines.Use(Palette.Interface, node.GlobalMatrix3D);
            var points = node.Get<Path3D>().Points ?? [];
            points
                .Zip(points.Skip(1).Concat(points.Take(node.Get<Path3D>().Closed ? 1 : 0)))
                .ToList()
                .ForEach(leg => lines.Add(leg.First, leg.Second));
        }
    }

    public static void AddSelection(WorldLines lines, IEnumerable<Node> selected)
    {
        foreach (var node in selected.Take(MostOutlines))
        {
            AddSelection(lines, node);
        }
    }

    private static IEnumerable<Node> Visible<T>(SceneTree tree)
        where T : struct =>
        tree.With<T>().ToList().Where(node => node.TryGet(out GlobalTransform3D place) && place.IsVisible);

    /// <summary>An icon would only hide a node that has a mesh to show.</summary>
    private static bool IsUnseen(Node node) => !node.Branch().Any(inner => inner.Has<Mesh3D>());

    private static void AddSelection(WorldLines lines, Node node)
    {
        lines.Use(Palette.Selection, node.GlobalMatrix3D);
        if (node.TryGet(out Light3D light))
        {
            AddLight(lines, light);
        }

        var own = node.Children.Count == 0 ? node.App.Graphics3D.BoundsOf(node) : null;
        lines.Space = own is null ? Matrix4x4.Identity : lines.Space;
        if ((own ?? SceneCamera.BoundsOf(node.Branch())) is { } box)
        {
            var margin = new Vector3(box.Size.Length() * 0.008f);
            lines.AddBox(new Box3D(box.Min - margin, box.Max + margin));
        }
    }

    private static void AddLight(WorldLines lines, Light3D light)
    {
        if (light.Kind == LightKind.Point)
        {
            AddShape(
                lines,
                new CollisionShape3D { Shape = CollisionKind3D.Sphere, Size = new Vector3(light.Range * 2) });
            return;
        }

        float length = light is { Kind: LightKind.Spot, Range: > 0 } ? light.Range : 3;
        var (sin, cos) = light.Kind == LightKind.Spot ? Angles.SinCos(light.SpotAngle) : (0.1f, 1);
        var end = new Vector3(0, 0, -length * cos);
        lines.AddArc(end, Vector3.UnitX * length * sin, Vector3.UnitY * length * sin);
        foreach (var side in (Vector3[])[Vector3.UnitX, Vector3.UnitY, -Vector3.UnitX, -Vector3.UnitY])
        {
            lines.Add(light.Kind == LightKind.Spot ? Vector3.Zero : side * length * sin, end + (side * length * sin));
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
        var (center, half) = (shape.Offset, shape.Size / 2);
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
            var (x, z) = (Vector3.UnitX * half.X, Vector3.UnitZ * half.Z);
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
