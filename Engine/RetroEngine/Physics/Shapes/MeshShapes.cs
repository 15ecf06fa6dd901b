namespace RetroEngine;

/// <summary>Finds the meshes that a body collides as.</summary>
internal static class MeshShapes
{
    public static void AddRecipes(Node node, in ShapeRecipe template, List<ShapeRecipe> recipes)
    {
    }

    /// <summary>The corners of a recipe's mesh, three to a triangle.</summary>
    public static IEnumerable<Vector3> Corners(object source) => (Vector3[])source;
}
