using System.Runtime.InteropServices;

namespace RetroEngine;

/// <content>Finding what the game has changed, and making the bodies match.</content>
internal sealed partial class PhysicsScene
{
    /// <summary>
    /// Scenery that moves farther than this in a tick has been put somewhere else, and shoves nothing.
    /// </summary>
    private const double PlatformJump = 2;

    private readonly List<Entity> _changed = [];

    // The watchers have not seen what a tick wrote, so they would miss a game that writes the old value back.
    private readonly List<Entity> _written = [];
    private readonly List<Entity> _reshaped = [];
    private readonly List<ShapeRecipe> _recipes = [];
    private readonly Dictionary<Entity, Entity> _shapeOwners = [];

    /// <summary>
    /// Makes the bodies match the nodes. It adds components, so references to components do not survive it.
    /// </summary>
    public void ReadNodes()
    {
        foreach (var entity in Poll(Dimension.BodyWatchers, _written))
        {
            ReadBody(_app.Tree[entity]);
        }

        foreach (var entity in Poll(Dimension.ShapeWatchers))
        {
            FindOwner(_app.Tree[entity]);
        }

        if (_bindings.Count > 0)
        {
            Dimension.UpdateTransforms();
            ReadPlaces(Dimension.Moved);
            ReadPlaces(CollectionsMarshal.AsSpan(_written));
        }

        foreach (var entity in InOrder(_reshaped))
        {
            if (_bindings.TryGetValue(entity, out var binding))
            {
                ReadShapes(binding);
            }
        }

        _reshaped.Clear();
        _written.Clear();
    }

    /// <summary>Follows the nodes that have moved in this tick.</summary>
    public void ReadPlaces() => ReadPlaces(_bindings.Count > 0 ? Dimension.Moved : []);

    /// <summary>Has every body's shapes looked at again, after a file has been loaded anew.</summary>
    public void RecheckShapes() => _reshaped.AddRange(_bindings.Keys);

    /// <summary>Sorts and drops repeats, so that neither storage order nor a false alarm can change a result.</summary>
    private static ReadOnlySpan<Entity> InOrder(List<Entity> list)
    {
        var entities = CollectionsMarshal.AsSpan(list);
        entities.Sort(static (a, b) => (a.Index, a.Version).CompareTo((b.Index, b.Version)));
        int count = 0;
        foreach (var entity in entities)
        {
            if (count == 0 || entities[count - 1] != entity)
            {
                entities[count++] = entity;
            }
        }

        return entities[..count];
    }

    private ReadOnlySpan<Entity> Poll(IChangeWatcher[] watchers, List<Entity>? also = null)
    {
        _changed.Clear();
        _changed.AddRange(CollectionsMarshal.AsSpan(also));
        foreach (var watcher in watchers)
        {
            watcher.Poll(_app.World, _changed);
        }

        return InOrder(_changed);
    }

    private void ReadBody(Node node)
    {
        var kind = node.IsAlive ? Dimension.KindOf(node) : null;
        if (_bindings.TryGetValue(node.Entity, out var binding) && binding.Body.Kind != kind)
        {
            Unbind(binding);
            binding = null;
        }

        if (kind is null)
        {
            return;
        }

        binding ??= Bind(node, kind.Value);
        var body = binding.Body;
        var filter = (body.Layer, body.Mask);
        BodyReader.Read(binding, Dimension);
        if (filter != (body.Layer, body.Mask) && body.Geometry is not null)
        {
            // Contacts that the new layers forbid would otherwise last as long as the bodies stay together.
            Reshape(binding, body.Geometry);
        }
    }

    private BodyBinding Bind(Node node, BodyKinds kind)
    {
        var body = kind switch
        {
            BodyKinds.Character => new WalkingBody(node.Entity),
            BodyKinds.Rigid => new DynamicBody(node.Entity),
            BodyKinds.Area => new SensorBody(node.Entity),
            _ => new PhysicsBody(node.Entity, kind),
        };
        if (body is WalkingBody character)
        {
            _characters.Add(character);
        }
        else if (body is SensorBody area)
        {
            _areas.Add(area);
        }

        node.Set(default(HasBody));
        var binding = new BodyBinding(node, body) { NodePose = Dimension.ReadPose(node, out _) };
        Space.Teleport(body, binding.NodePose);
        _bindings.Add(node.Entity, binding);
        _reshaped.Add(node.Entity);
        return binding;
    }

    private void Unbind(BodyBinding binding)
    {
        Reshape(binding, null);
        _bindings.Remove(binding.Node.Entity);
        PhysicsSignals.Forget(binding.Body);
        if (binding.Body is WalkingBody character)
        {
            // A scene is freed from its last node backwards, so the search is short from that end.
            _characters.RemoveAt(_characters.LastIndexOf(character));
        }
        else if (binding.Body is SensorBody area)
        {
            _areas.RemoveAt(_areas.LastIndexOf(area));
        }
    }

    private void Forget(Node node)
    {
        if (_shapeOwners.Remove(node.Entity, out var owner))
        {
            _reshaped.Add(owner);
        }

        if (_bindings.TryGetValue(node.Entity, out var binding))
        {
            Unbind(binding);
            _signals.AnnounceFreeing(binding.Body);
        }
    }

    private void ReadPlaces(ReadOnlySpan<Entity> entities)
    {
        foreach (var entity in entities)
        {
            if (_bindings.TryGetValue(entity, out var binding))
            {
                ReadPlace(binding);
            }
        }
    }

    private void ReadPlace(BodyBinding binding)
    {
        var body = binding.Body;
        var pose = Dimension.ReadPose(binding.Node, out var scale);
        if (!IsSameScale(scale, binding.Scale))
        {
            _reshaped.Add(body.Entity);
        }

        if (pose == binding.NodePose)
        {
            return;
        }

        binding.NodePose = pose;
        var shift = pose.Position - body.Pose.Position;
        if (body is SensorBody { Sweeps: true } && !Dimension.WasTeleported(binding.Node))
        {
            Space.Move(body, pose);
            body.IsDisturbed = true;
            return;
        }

        if (body.Kind == BodyKinds.Static && shift.Length <= PlatformJump && !Dimension.WasTeleported(binding.Node))
        {
            if (!body.HasMoved)
            {
                _platforms.Add(body);
            }

            Space.Move(body, pose);
            return;
        }

        (body as WalkingBody)?.Displacement += shift;
        Space.Teleport(body, pose);
        body.Solver?.Place(pose);
        if (body.Kind == BodyKinds.Static)
        {
            _solver?.WakeAround(body);
        }
    }
}
