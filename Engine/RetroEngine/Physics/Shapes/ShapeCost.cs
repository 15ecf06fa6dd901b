namespace RetroEngine;

/// <summary>What some recipes would take, known before the memory is taken.</summary>
/// <param name="Hulls">The most hulls that they make.</param>
/// <param name="Work">The time that building them takes, in that of one triangle of a mesh.</param>
internal readonly record struct ShapeCost(long Hulls, long Work)
{
    /// <summary>How many tests of a corner against an ear take as long as a triangle does.</summary>
    private const int CornerTestsPerTriangle = 16;

    /// <summary>A dense mesh wraps into one hull, but counts as more, so that their limit bounds the time.</summary>
    private const int WrappedTrianglesPerHull = 10_000;

    public static ShapeCost Of(List<ShapeRecipe> recipes, bool needsVolume)
    {
        long hulls = 0;
        long work = 0;
        foreach (var recipe in recipes)
        {
            var cost = Of(recipe, needsVolume);
            hulls += cost.Hulls;
            work += cost.Work;
        }

        return new ShapeCost(hulls, work);
    }

    private static ShapeCost Of(in ShapeRecipe recipe, bool needsVolume)
    {
        long triangles = recipe.Source is MeshGeometry mesh ? mesh.Indices.Length / 3 : 0;
        long corners = recipe.Source is Vector2[] outline ? outline.Length : 0;
        return recipe.Form switch
        {
            ShapeForm.None or ShapeForm.Tiles => default,
            ShapeForm.Polygon when corners > PolygonHulls.MaxCorners => new(corners, corners),
            ShapeForm.Polygon => new(Math.Max(corners - 2, 1), 1 + (corners * corners / CornerTestsPerTriangle)),
            ShapeForm.Triangles when !needsVolume => new(triangles, triangles),
            ShapeForm.Triangles or ShapeForm.Convex => new(1 + (triangles / WrappedTrianglesPerHull), triangles),
            _ => new(1, 1),
        };
    }
}
