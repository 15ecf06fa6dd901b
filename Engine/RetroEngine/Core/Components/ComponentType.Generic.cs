namespace RetroEngine;

/// <summary>The <see cref="ComponentType"/> of one struct.</summary>
internal sealed class ComponentType<T>(StructFieldType<T> shape) : ComponentType(shape.Description, shape)
    where T : struct
{
    public override Type Type => typeof(T);

    public override QueryDescription Owners => Queries<T>.All;

    /// <summary>A value with every default.</summary>
    public T Create() => shape.Create();

    public override bool IsOn(Node node) => node.Has<T>();

    public override void AddTo(Node node)
    {
        if (!node.Has<T>())
        {
            node.Set(shape.Create());
        }
    }

    public override bool RemoveFrom(Node node) => node.Remove<T>();

    public override DataTable GetValues(Node node) => shape.Write(node.Get<T>());

    public override void SetValues(Node node, DataTable values, ReadContext context) =>
        node.Set(shape.Read(values, node.TryGet(out T current) ? current : shape.Create(), context));

    public override object Override(object? prototype, DataTable values, ReadContext context) =>
        shape.Read(values, prototype is T current ? current : shape.Create(), context);

    public override DataTable GetValues(object prototype) => shape.Write((T)prototype);

    public override void Instantiate(Node node, object prototype) => node.Set(shape.Copy((T)prototype));

    public override void ApplyChanges(Node node, object before, object after)
    {
        if (!node.Has<T>())
        {
            return;
        }

        (after as IImported<T>)?.CopyImportedTo(ref node.Get<T>());
        var old = (T)before;
        var current = (T)after;
        foreach (var field in shape.Description.Fields)
        {
            if (!field.AreEqual(ref old, ref current))
            {
                field.Copy(ref current, ref node.Get<T>());
            }
        }
    }

    // A sum, so that neither the size of chunks nor their order plays a part: a later release may change both.
    public override void Hash(World world, ref StateHasher hasher)
    {
        var query = world.Query(Owners);
        if (query.IsEmpty)
        {
            return;
        }

        ulong sum = 0;
        foreach (var chunk in query)
        {
            foreach (ref readonly var component in chunk.Read<T>())
            {
                var own = new StateHasher();
                shape.Hash(component, ref own);
                sum += own.Value + 1;
            }
        }

        hasher.Add(Name);
        hasher.Add((long)sum);
    }
}
