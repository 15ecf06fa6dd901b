namespace RetroEngine;

/// <summary>The bodies of one space by their nodes, and by kind in the order in which they were made.</summary>
internal sealed class BodyTable
{
    private readonly Dictionary<Entity, BodyBinding> _bindings = [];

    public List<WalkingBody> Characters { get; } = [];

    public List<DynamicBody> RigidBodies { get; } = [];

    public List<SensorBody> Areas { get; } = [];

    public int Count => _bindings.Count;

    public IEnumerable<Entity> Entities => _bindings.Keys;

    public BodyBinding this[PhysicsBody body] => _bindings[body.Entity];

    public BodyBinding? Find(Entity entity) => _bindings.GetValueOrDefault(entity);

    public bool Contains(Entity entity) => _bindings.ContainsKey(entity);

    /// <summary>The path of a body's node; empty without a body, or once it has gone.</summary>
    public NodePath PathOf(PhysicsBody? body) =>
        body is not null && Find(body.Entity) is { } binding ? binding.Path : default;

    /// <summary>Makes a body, as yet without a shape, for a node.</summary>
    public BodyBinding Add(Node node, BodyKinds kind)
    {
        var body = kind switch
        {
            BodyKinds.Character => Append(Characters, new WalkingBody(node.Entity)),
            BodyKinds.Rigid => Append(RigidBodies, new DynamicBody(node.Entity)),
            BodyKinds.Area => Append(Areas, new SensorBody(node.Entity)),
            _ => new PhysicsBody(node.Entity, kind),
        };
        var binding = new BodyBinding(node, body);
        _bindings.Add(node.Entity, binding);
        return binding;
    }

    public void Remove(PhysicsBody body)
    {
        _bindings.Remove(body.Entity);
        Remove(Characters, body);
        Remove(RigidBodies, body);
        Remove(Areas, body);
    }

    private static T Append<T>(List<T> bodies, T body)
    {
        bodies.Add(body);
        return body;
    }

    private static void Remove<T>(List<T> bodies, PhysicsBody body)
    {
        if (body is T listed)
        {
            // A scene is freed from its last node backwards, so the search is short from that end.
            bodies.RemoveAt(bodies.LastIndexOf(listed));
        }
    }
}
