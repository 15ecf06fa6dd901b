using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Keeps bodies and nodes in step: it reads what the game has changed, and writes where bodies go.</summary>
internal sealed class BodySync(PhysicsWorld world, ShapeSync shapes, RigidSystem rigidBodies)
{
    /// <summary>
    /// Scenery that moves more metres than this in a tick has been put somewhere else, and shoves nothing.
    /// </summary>
    private const double PlatformJump = 2;

    private const int UsualCount = 256;

    private readonly PhysicsDimension _dimension = world.Dimension;
    private readonly List<Entity> _changed = new(UsualCount);
    private readonly List<Node> _movedParents = new(UsualCount);
    private readonly List<PhysicsBody> _platforms = new(UsualCount);

    // The watchers have not seen what a tick wrote, so they would miss a game that writes the old value back.
    private readonly List<Entity> _written = new(UsualCount);

    /// <summary>The static bodies that have moved in this tick.</summary>
    public ReadOnlySpan<PhysicsBody> Platforms => CollectionsMarshal.AsSpan(_platforms);

    /// <summary>
    /// Makes the bodies match the nodes. It adds components, so references to components do not survive it.
    /// </summary>
    public void ReadNodes()
    {
        _changed.Clear();
        _changed.AddRange(_written);
        foreach (var entity in EntityOrder.Poll(_dimension.BodyWatchers, world.App.World, _changed))
        {
            ReadBody(world.App.Tree[entity]);
        }

        shapes.FindChanges();
        if (world.Bodies.Count > 0)
        {
            _dimension.UpdateTransforms();
            ReadPlaces(_dimension.Moved);
            ReadPlaces(CollectionsMarshal.AsSpan(_written));
        }

        shapes.Rebuild();
        _written.Clear();
    }

    /// <summary>Follows the nodes that have moved in this tick.</summary>
    public void ReadPlaces() => ReadPlaces(world.Bodies.Count > 0 ? _dimension.Moved : []);

    /// <summary>Moves a node to where the physics has taken its body.</summary>
    public void WritePose(BodyBinding binding)
    {
        var node = binding.Node;
        var body = binding.Body;
        _written.Add(node.Entity);
        if (!body.HasMoved)
        {
            return;
        }

        _dimension.WritePosition(node, _dimension.ToUnits(body.Pose.Position));
        if (body.Pose.Rotation != body.PreviousPose.Rotation)
        {
            _dimension.WriteRotation(node, body.Pose.Rotation);
        }

        binding.NodePose = _dimension.ReadPose(node, out _);
        _movedParents.Add(node);
    }

    /// <summary>Brings along the areas that hang from a body that has moved, such as a sword's reach.</summary>
    public void ReadCarriedAreas()
    {
        foreach (var parent in _movedParents)
        {
            ReadAreasBelow(parent);
        }

        _movedParents.Clear();
    }

    public void EndTick() => _platforms.Clear();

    /// <summary>Drops the body or the shape of a node that is being freed.</summary>
    public void Forget(Node node)
    {
        shapes.Disown(node);
        if (world.Bodies.Find(node.Entity) is { } binding)
        {
            Unbind(binding);
            world.Signals.AnnounceFreeing(binding.Body);
        }
    }

    private void ReadBody(Node node)
    {
        var kind = node.IsAlive ? _dimension.KindOf(node) : null;
        var binding = world.Bodies.Find(node.Entity);
        if (binding is not null && binding.Body.Kind != kind)
        {
            Unbind(binding);
            binding = null;
            if (kind is null && node.IsAlive)
            {
                shapes.HandToParent(node);
            }
        }

        if (kind is null)
        {
            return;
        }

        binding ??= Bind(node, kind.Value);
        var body = binding.Body;
        var filter = (body.Layer, body.Mask);
        BodyReader.Read(binding, _dimension);
        if (filter != (body.Layer, body.Mask) && body.Geometry is not null)
        {
            // Contacts that the new layers forbid would otherwise last as long as the bodies stay together.
            shapes.Reinsert(binding);
        }
    }

    private BodyBinding Bind(Node node, BodyKinds kind)
    {
        node.Set(default(HasBody));
        var binding = world.Bodies.Add(node, kind);
        binding.NodePose = _dimension.ReadPose(node, out _);
        world.Space.Teleport(binding.Body, binding.NodePose);
        shapes.Disown(node);
        shapes.Recheck(binding);
        return binding;
    }

    private void Unbind(BodyBinding binding)
    {
        shapes.Remove(binding);
        world.Bodies.Remove(binding.Body);
        PhysicsSignals.Forget(binding.Body);
    }

    private void ReadAreasBelow(Node parent)
    {
        foreach (var child in parent.Children)
        {
            if (world.Bodies.Find(child.Entity) is { Body: SensorBody } binding)
            {
                ReadPlace(binding);
            }

            ReadAreasBelow(child);
        }
    }

    private void ReadPlaces(ReadOnlySpan<Entity> entities)
    {
        foreach (var entity in entities)
        {
            if (world.Bodies.Find(entity) is { } binding)
            {
                ReadPlace(binding);
            }
        }
    }

    private void ReadPlace(BodyBinding binding)
    {
        var body = binding.Body;
        var pose = _dimension.ReadPose(binding.Node, out var scale);
        if (!binding.HasScale(scale))
        {
            shapes.Recheck(binding);
        }

        if (pose == binding.NodePose)
        {
            return;
        }

        binding.NodePose = pose;
        var shift = pose.Position - body.Pose.Position;
        bool glides = !_dimension.WasTeleported(binding.Node);
        if (glides && body is SensorBody { Sweeps: true })
        {
            world.Space.Move(body, pose);
            body.IsDisturbed = true;
        }
        else if (glides && body.Kind == BodyKinds.Static && shift.Length <= PlatformJump)
        {
            if (!body.HasMoved)
            {
                _platforms.Add(body);
            }

            world.Space.Move(body, pose);
        }
        else
        {
            (body as WalkingBody)?.Displacement += shift;
            world.Space.Teleport(body, pose);
            rigidBodies.OnTeleported(body);
        }
    }
}
