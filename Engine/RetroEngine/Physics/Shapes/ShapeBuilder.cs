using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Turns recipes into hulls, in metres.</summary>
internal static class ShapeBuilder
{
    /// <summary>The geometry of some recipes, or null if they make no hull.</summary>
    /// <param name="recipes">The body's shapes.</param>
    /// <param name="scale">From the body's own space to metres.</param>
    /// <param name="flat">Whether the body is 2D.</param>
    /// <param name="needsVolume">Whether the body moves or senses, which a hollow mesh cannot.</param>
    public static CollisionGeometry? Build(List<ShapeRecipe> recipes, Vector3 scale, bool flat, bool needsVolume)
    {
        List<Hull> hulls = [];
        foreach (var recipe in recipes)
        {
            var matrix = PortableMath.Multiply(recipe.Matrix, Matrix4x4.CreateScale(scale));
            var made = recipe.Form switch
            {
                ShapeForm.None or ShapeForm.Tiles => [],
                ShapeForm.Polygon =>
                    PolygonHulls.Split(Place(((Vector2[])recipe.Source!).Select(p => new Vector3(p, 0)), matrix)),
                ShapeForm.Triangles when !needsVolume => Triangles(Place(MeshShapes.Corners(recipe.Source), matrix)),
                ShapeForm.Triangles or ShapeForm.Convex => Wrap(Place(MeshShapes.Corners(recipe.Source), matrix)),
                _ => [Primitive(recipe.Form, recipe.Size, matrix, flat)],
            };
            hulls.AddRange(made.Select(hull => hull with { IsOneWay = recipe.IsOneWay }));
        }

        var tree = hulls.Count == 0 ? null : new HullTree([.. hulls]);
        return recipes.Find(recipe => recipe.Form == ShapeForm.Tiles).Source is TileLayer tiles && !needsVolume
            ? new TileGeometry(tiles, scale, tree)
            : tree;
    }

    public static Hull Primitive(ShapeForm form, Vector3 size, bool flat)
    {
        size = (Vector3)PhysicsLimits.Clamp(size).Abs;
        return form switch
        {
            ShapeForm.Box => Hulls.Box(size, flat),
            ShapeForm.Sphere => Hulls.Sphere(size, flat),
            ShapeForm.Capsule => Hulls.Capsule(size, flat),
            _ => Hulls.Cylinder(size),
        };
    }

    private static Hull Primitive(ShapeForm form, Vector3 size, in Matrix4x4 matrix, bool flat)
    {
        var x = Row(matrix.X);
        var y = Row(matrix.Y);
        var z = Row(matrix.Z);
        var hull = Primitive(form, (Vector3)(new Double3(x.Length, y.Length, z.Length) * size), flat);
        if (x is not { Y: 0, Z: 0 } || y is not { X: 0, Z: 0 } || z is not { X: 0, Y: 0 })
        {
            var turned = hull.Points.Select(point => point * hull.Scale)
                .Select(point => (Vector3)(x.Normalized * point.X + y.Normalized * point.Y + z.Normalized * point.Z));
            hull = hull with { Points = turned.ToArray(), Scale = Vector3.One };
        }

        return hull with { Offset = (Vector3)Row(matrix.W) };
    }

    private static Double3 Row(Vector4 row) => PhysicsLimits.Clamp(row.AsVector3());

    private static Vector3[] Place(IEnumerable<Vector3> points, Matrix4x4 matrix) =>
        [.. points.Select(point => (Vector3)PhysicsLimits.Clamp(PortableMath.Transform(point, matrix)))];

    private static IEnumerable<Hull> Triangles(Vector3[] corners) =>
        Enumerable.Range(0, corners.Length / 3).Select(
            i => new Hull(new ArraySegment<Vector3>(corners, i * 3, 3), false));

    /// <summary>Keeps the outermost points in many directions, which bounds what a dense mesh costs.</summary>
    private static IEnumerable<Hull> Wrap(Vector3[] points)
    {
        if (points.Length == 0)
        {
            return [];
        }

        var all = new Hull(points.Distinct().ToArray(), false);
        var half = Vector3.Max(all.Bounds.HalfSize, new Vector3(1e-6f));

        // The corners of a faceted globe, which any stretched sphere is made from, point in all directions.
        var directions = Hulls.Sphere(new Vector3(1, 2, 3), flat: false).Points;
        var outermost = directions.Select(direction => (Vector3)all.Support(direction / half)).Distinct();
        return [all.Points.Count <= directions.Count ? all : new Hull(outermost.ToArray(), false)];
    }
}
