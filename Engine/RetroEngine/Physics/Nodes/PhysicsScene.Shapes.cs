using System.Runtime.InteropServices;

namespace RetroEngine;

/// <content>Giving each body the shapes of its node and of that node's children.</content>
internal sealed partial class PhysicsScene
{
    private static bool IsSameScale(Double3 a, Double3 b) => (a - b).Length <= a.Length * 1e-4;

    /// <summary>
    /// Has the shapes of the body that a node belongs to, and of the one it belonged to, looked at again.
    /// </summary>
    private void FindOwner(Node node)
    {
        if (_shapeOwners.Remove(node.Entity, out var former))
        {
            _reshaped.Add(former);
        }

        if (_bindings.ContainsKey(node.Entity))
        {
            _reshaped.Add(node.Entity);
        }
        else if (node.Parent is { } parent && _bindings.ContainsKey(parent.Entity))
        {
            _reshaped.Add(parent.Entity);
        }
        else if (Dimension.HasShape(node))
        {
            Dimension.MarkAsChildShape(node);
            Warn(node, "has a collision shape but no body; add a body or an area to it or to its parent");
        }
    }

    private void ReadShapes(BodyBinding binding)
    {
        var node = binding.Node;
        _recipes.Clear();
        if (Dimension.HasShape(node))
        {
            Dimension.AddRecipes(node, isChild: false, _recipes);
        }

        foreach (var child in node.Children)
        {
            if (Dimension.HasShape(child) && !_bindings.ContainsKey(child.Entity))
            {
                Dimension.MarkAsChildShape(child);
                Dimension.AddRecipes(child, isChild: true, _recipes);
                _shapeOwners[child.Entity] = node.Entity;
            }
        }

        Dimension.AddOwnRecipes(node, _recipes);
        if (_recipes.Count == 0)
        {
            Warn(node,
                $"is a body without a shape; add a CollisionShape{(Space.IsFlat ? "2D" : "3D")} to it or to a child");
        }

        Dimension.ReadPose(node, out var scale);
        if (IsSameScale(scale, binding.Scale)
            && CollectionsMarshal.AsSpan(_recipes).SequenceEqual(CollectionsMarshal.AsSpan(binding.Recipes)))
        {
            return;
        }

        binding.Scale = scale;
        binding.Recipes.Clear();
        binding.Recipes.AddRange(_recipes);
        bool needsVolume = binding.Body.Kind != BodyKinds.Static;
        Reshape(binding, ShapeBuilder.Build(_recipes, scale * Dimension.MetresPerUnit, Space.IsFlat, needsVolume));
    }

    private void Reshape(BodyBinding binding, CollisionGeometry? geometry)
    {
        var body = binding.Body;
        _solver?.Remove(body);
        Space.Reshape(body, geometry);
        if (body is DynamicBody rigid && geometry is not null)
        {
            (_solver ??= new RigidSolver(Space)).Add(rigid);
            rigid.Launch(Dimension.ToMetres(binding.Velocities.Linear), binding.Velocities.Angular);
        }
        else if (body.Kind != BodyKinds.Area)
        {
            _solver?.WakeAround(body);
        }
    }

    private void Warn(Node node, string problem) => _app.Log.Report(
        new Fault(new SourceLocation(_app.Tree.ScenePath ?? "the scene"), $"{node} {problem}", FaultSeverity.Warning));
}
