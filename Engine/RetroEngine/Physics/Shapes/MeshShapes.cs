using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Finds the meshes that a body collides as.</summary>
internal static class MeshShapes
{
    /// <summary>Adds a node's built-in shape, or else its mesh and those below it, as a model's are.</summary>
    public static void AddRecipes(Node node, in ShapeRecipe template, List<ShapeRecipe> recipes)
    {
        if (node.TryGet(out Mesh3D mesh) && mesh.Mesh is null)
        {
            recipes.Add(RecipeOf(node, mesh, template));
        }
        else
        {
            AddBranch(node, template, recipes);
        }
    }

    /// <summary>The corners of a recipe's mesh, three to a triangle.</summary>
    public static IEnumerable<Vector3> Corners(object? source) =>
        source is MeshGeometry mesh ? mesh.Indices.ToArray().Select(index => mesh.Positions[index]) : [];

    private static void AddBranch(Node node, in ShapeRecipe template, List<ShapeRecipe> recipes)
    {
        if (node.TryGet(out Mesh3D mesh) && mesh.Billboard == default)
        {
            recipes.Add(RecipeOf(node, mesh, template));
        }

        foreach (var child in node.Children)
        {
            if (!child.Has<HasBody>() && !child.Has<CollisionShape3D>())
            {
                var place = child.TryGet(out Transform3D transform) ? transform.Matrix : Matrix4x4.Identity;
                AddBranch(child, template with { Matrix = PortableMath.Multiply(place, template.Matrix) }, recipes);
            }
        }
    }

    private static ShapeRecipe RecipeOf(Node node, in Mesh3D mesh, in ShapeRecipe template)
    {
        return (mesh.Mesh, mesh.Shape) switch
        {
            ({ Value: var geometry }, _) => template with { Source = geometry, Version = geometry.Version },
            (_, MeshShape.Box) => template with { Form = ShapeForm.Box, Size = mesh.Size },
            (_, MeshShape.Plane) => template with { Form = ShapeForm.Box, Size = mesh.Size with { Y = 0 } },
            (_, MeshShape.Quad) => template with { Form = ShapeForm.Box, Size = mesh.Size with { Z = 0 } },
            (_, MeshShape.Sphere) => template with { Form = ShapeForm.Sphere, Size = mesh.Size },
            (_, MeshShape.Capsule) => template with { Form = ShapeForm.Capsule, Size = mesh.Size },
            (_, MeshShape.Cylinder) => template with { Form = ShapeForm.Cylinder, Size = mesh.Size },
            (_, MeshShape.Wedge or MeshShape.Cone) =>
                template with { Form = ShapeForm.Convex, Source = node.App.Graphics3D.GeometryOf(node) },
            _ => template with { Source = node.App.Graphics3D.GeometryOf(node) },
        };
    }
}
