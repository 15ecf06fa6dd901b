namespace RetroEngine;

/// <summary>A node of a loaded scene as <c>retro check</c> sees it, with where its fields were written.</summary>
internal sealed record CheckedNode(Asset<Scene> Scene, CheckedNode? Parent, string Name, SceneNode Node)
{
    public string Path => Parent is null ? "." : SceneBuilder.Join(Parent.Path, Name);

    public static CheckedNode RootOf(Asset<Scene> scene) => new(scene, null, ".", scene.Value.Root);

    /// <summary>The nodes of a scene that are not yet in a set, which they join.</summary>
    public static IEnumerable<CheckedNode> Walk(Asset<Scene> scene, HashSet<SceneNode> seen)
    {
        var open = new Stack<CheckedNode>([RootOf(scene)]);
        while (open.TryPop(out var next))
        {
            if (seen.Add(next.Node))
            {
                yield return next;
                foreach (var (name, child) in next.Node.Children)
                {
                    open.Push(new CheckedNode(scene, next, name, child));
                }
            }
        }
    }

    public T? Find<T>()
        where T : struct => Array.Find(Node.Components, each => each.Prototype is T).Prototype as T?;

    /// <summary>The node at a path from this one, or null if there is none in this scene.</summary>
    public CheckedNode? Follow(string path)
    {
        var at = this;
        foreach (string step in path.Split('/'))
        {
            at = at?.Step(step);
        }

        return at;
    }

    /// <summary>The value that each field was last given by a file.</summary>
    public IEnumerable<(ComponentType Type, Field Field, DataValue Value)> Written() => Node.Sources.AsEnumerable()
        .Reverse()
        .SelectMany(
            source => source.Fields,
            (source, entry) => (source.Type, Field: source.Type.FindField(entry.Key)!, entry.Value))
        .Where(written => written.Field is not null)
        .DistinctBy(written => written.Field);

    public DataValue? Written<T>(string field) =>
        Written().FirstOrDefault(written => written.Type.Type == typeof(T) && written.Field.Name == field).Value;

    /// <summary>Where a field was written; failing that, its component; failing that, the scene's file.</summary>
    public SourceLocation PlaceOf<T>(string field = "") =>
        (Written<T>(field) ?? Array.FindLast(Node.Sources, source => source.Type.Type == typeof(T)).Fields)?.Location
        ?? new SourceLocation(Scene.Path);

    private CheckedNode? Step(string name) => name switch
    {
        "" or "." => this,
        ".." => Parent,

        // An instance that failed to load may hold anything.
        _ when Node.LacksInstance => this,
        _ => Node.Children.TryGetValue(name, out var child) ? new CheckedNode(Scene, this, name, child) : null,
    };
}
