using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Gives each body the shapes of its node and of that node's children.</summary>
internal sealed class ShapeSync(PhysicsWorld world, RigidSystem rigidBodies)
{
    // A body is built anew whenever its scale changes, which for a large mesh must not happen in every tick.
    private const int MaxTrianglesPerTick = 10_000;
    private const int TicksSaved = 200;

    /// <summary>A body that costs no more than this is cheap for its node, and so never has to wait.</summary>
    private const int CheapTriangles = 16;

    private readonly PhysicsDimension _dimension = world.Dimension;
    private readonly ShapeRoom _room = new(world.App);
    private readonly WorkBudget _building = new(MaxTrianglesPerTick, TicksSaved);
    private readonly Dictionary<Entity, Entity> _owners = [];
    private readonly List<Entity> _changed = new(PieceList.UsualCount);
    private readonly List<Entity> _stale = new(PieceList.UsualCount);
    private readonly List<Entity> _waiting = [];
    private readonly List<ShapeRecipe> _recipes = [];

    public void BeginTick() => _building.Refill();

    /// <summary>Lets a new scene build all its shapes at once, whatever the last one cost.</summary>
    public void BeginScene() => _building.Reset();

    /// <summary>Has a body's shapes looked at again in the next <see cref="Rebuild"/>.</summary>
    public void Recheck(BodyBinding binding) => _stale.Add(binding.Node.Entity);

    /// <summary>Has every body's shapes looked at again, after a file has been loaded anew.</summary>
    public void RecheckAll() => _stale.AddRange(world.Bodies.Entities);

    /// <summary>Takes a node's shape from the parent whose body has it, if any.</summary>
    public void Disown(Node node)
    {
        if (_owners.Remove(node.Entity, out var owner))
        {
            _stale.Add(owner);
        }
    }

    /// <summary>Offers the shape of a node that is a body no longer to its parent.</summary>
    public void HandToParent(Node node)
    {
        node.Remove<HasBody>();
        if (node.Parent is { } parent)
        {
            _stale.Add(parent.Entity);
        }
    }

    /// <summary>Notes the bodies whose shapes the game has changed.</summary>
    public void FindChanges()
    {
        _changed.Clear();
        foreach (var entity in EntityOrder.Poll(_dimension.ShapeWatchers, world.App.World, _changed))
        {
            FindOwner(world.App.Tree[entity]);
        }
    }

    /// <summary>Builds anew those of the noted bodies whose recipes differ.</summary>
    public void Rebuild()
    {
        foreach (var entity in EntityOrder.SortDistinct(_stale))
        {
            if (world.Bodies.Find(entity) is { } binding)
            {
                RebuildIfChanged(binding);
            }
        }

        _stale.Clear();
        _stale.AddRange(_waiting);
        _waiting.Clear();
    }

    /// <summary>Takes a body out of the space and puts it back, which ends its contacts.</summary>
    public void Reinsert(BodyBinding binding) => Reshape(binding, binding.Body.Geometry);

    public void Remove(BodyBinding binding)
    {
        _room.Release(binding);
        Reshape(binding, null);
    }

    private void FindOwner(Node node)
    {
        Disown(node);
        if (world.Bodies.Contains(node.Entity))
        {
            _stale.Add(node.Entity);
        }
        else if (node.Parent is { } parent && world.Bodies.Contains(parent.Entity))
        {
            _stale.Add(parent.Entity);
        }
        else if (_dimension.HasShape(node))
        {
            _dimension.MarkAsChildShape(node);
            Warn(node, "has a collision shape but no body; add a body or an area to it or to its parent");
        }
    }

    private void RebuildIfChanged(BodyBinding binding)
    {
        ReadRecipes(binding.Node);
        _dimension.ReadPose(binding.Node, out var scale);
        if (binding.HasScale(scale)
            && CollectionsMarshal.AsSpan(_recipes).SequenceEqual(CollectionsMarshal.AsSpan(binding.Recipes)))
        {
            return;
        }

        bool needsVolume = binding.Body.Kind != BodyKinds.Static;
        var cost = ShapeCost.Of(_recipes, needsVolume);
        if (cost.Work > CheapTriangles && _building.IsSpent)
        {
            world.App.WarnOfLimit(
                "shapes are built at up to 10,000 triangles a tick, so some wait; do not keep scaling large ones");
            _waiting.Add(binding.Node.Entity);
            return;
        }

        binding.Scale = scale;
        binding.Recipes.Clear();
        binding.Recipes.AddRange(_recipes);
        _room.Release(binding);
        if (!_room.TryTake(binding, cost.Hulls))
        {
            Reshape(binding, null);
            return;
        }

        _building.Spend(cost.Work > CheapTriangles ? cost.Work : 0);
        var toMetres = scale * _dimension.MetresPerUnit;
        Reshape(binding, ShapeBuilder.Build(_recipes, toMetres, _dimension.IsFlat, needsVolume));
    }

    private void ReadRecipes(Node node)
    {
        _recipes.Clear();
        if (_dimension.HasShape(node))
        {
            _dimension.AddRecipes(node, isChild: false, _recipes);
        }

        foreach (var child in node.Children)
        {
            if (_dimension.HasShape(child) && !world.Bodies.Contains(child.Entity))
            {
                _dimension.MarkAsChildShape(child);
                _dimension.AddRecipes(child, isChild: true, _recipes);
                _owners[child.Entity] = node.Entity;
            }
        }

        _dimension.AddOwnRecipes(node, _recipes);
        if (_recipes.Count == 0)
        {
            string shape = _dimension.IsFlat ? nameof(CollisionShape2D) : nameof(CollisionShape3D);
            Warn(node, $"is a body without a shape; add a {shape} to it or to a child");
        }
    }

    private void Reshape(BodyBinding binding, CollisionGeometry? geometry)
    {
        rigidBodies.Remove(binding.Body);
        world.Space.Reshape(binding.Body, geometry);
        rigidBodies.OnReshaped(binding.Body);
    }

    private void Warn(Node node, string problem)
    {
        var scene = new SourceLocation(world.App.Tree.ScenePath ?? "the scene");
        world.App.Log.Report(new Fault(scene, $"{node} {problem}", FaultSeverity.Warning));
    }
}
