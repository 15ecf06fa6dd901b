namespace RetroEngine;

/// <summary>The nodes of an app: the current scene, and those that outlive it.</summary>
public sealed partial class SceneTree
{
    internal const int MaxNodes = 1_000_000;

    private readonly Queue<Entity> _queuedForFree = [];

    internal SceneTree(App app)
    {
        App = app;
        World = app.World;
        Links = new TreeLinks(World);
        Signals = new SignalHub(this);
        Scenes = new SceneChanger(this);
        Transforms3D = new(this);
        Transforms2D = new(this);
        Root = new Node(this, World.Create(new Hierarchy { Name = "" }));
        Scene = Root.AddChild("Scene");
    }

    /// <summary>Raised with the root of each scene that has been entered.</summary>
    public event Action<Node>? SceneEntered;

    /// <summary>Raised for each node, children first, just before it is freed.</summary>
    public event Action<Node>? Freeing;

    /// <summary>The top node. Its children are the current scene and the nodes that outlive scenes.</summary>
    public Node Root { get; }

    /// <summary>The root of the current scene; an empty node until one is entered.</summary>
    public Node Scene { get; internal set; }

    /// <summary>The file of the current scene, if it came from one.</summary>
    public string? ScenePath { get; internal set; }

    /// <summary>The number of nodes below <see cref="Root"/>.</summary>
    public int Count { get; private set; }

    /// <summary>Stops every node whose <see cref="Processing"/> mode does not say otherwise.</summary>
    public bool IsPaused { get; set; }

    internal App App { get; }

    internal World World { get; }

    internal TreeLinks Links { get; }

    internal SignalHub Signals { get; }

    internal SceneChanger Scenes { get; }

    internal TransformSystem<Transform3D, GlobalTransform3D> Transforms3D { get; }

    internal TransformSystem<Transform2D, GlobalTransform2D> Transforms2D { get; }

    /// <summary>The node that an entity is.</summary>
    public Node this[Entity entity] => new(this, entity);

    /// <summary>
    /// The node at a path from the scene's root, or else from <see cref="Root"/>; null if there is none.
    /// </summary>
    public Node? Find(string path) => Scene.Find(path) ?? Root.Find(path);

    /// <summary>Adds an instance of a scene, a model or a map to the current scene, and returns its root.</summary>
    /// <exception cref="ContentException">The file is missing or has faults.</exception>
    public Node Spawn(string scenePath, string? name = null) => Scene.Spawn(scenePath, name);

    /// <summary>Leaves the scene for another when the tick ends.</summary>
    /// <exception cref="ContentException">The scene is missing or has faults; the current one stays.</exception>
    public void ChangeScene(string path, Transition transition = default) =>
        Scenes.Change(App.Assets.Load<Scene>(path), transition);

    /// <summary>
    /// Adds a method that connections and scripts can call on any node. It hides the engine's method of that name.
    /// </summary>
    public void AddMethod(string name, SignalHandler method) => Signals.AddMethod(name, null, method);

    /// <summary>Adds a method that connections and scripts can call on the nodes that have a component.</summary>
    public void AddMethod<T>(string name, SignalHandler method)
        where T : struct => Signals.AddMethod(name, static node => node.Has<T>(), method);

    internal Node Create(Node parent, string name)
    {
        CheckPlacement(parent, name, 0);
        if (Count >= MaxNodes)
        {
            throw new InvalidOperationException($"the tree is full: it holds {MaxNodes} nodes");
        }

        var entity = World.Create(default(Hierarchy));
        Links.Link(entity, parent.Entity, name);
        Count++;
        return this[entity];
    }

    internal void Move(Node node, Node parent, string name, Entity before)
    {
        if (node == Root || node == parent || node.IsAncestorOf(parent))
        {
            throw new InvalidOperationException($"{node} cannot be moved into itself");
        }

        CheckPlacement(parent, name, Links.Height(node.Entity));
        Links.Unlink(node.Entity);
        Links.Link(node.Entity, parent.Entity, name, before);
        Invalidate(node.Entity);
    }

    internal void QueueFree(Node node)
    {
        ref bool isQueued = ref Links[CheckFreeable(node)].IsQueuedForFree;
        if (!isQueued)
        {
            isQueued = true;
            _queuedForFree.Enqueue(node.Entity);
        }
    }

    internal void Free(Node node)
    {
        if (World.IsIterating)
        {
            throw new InvalidOperationException($"{node} cannot be freed inside a query; use QueueFree");
        }

        Destroy(CheckFreeable(node));
        if (!Scene.IsAlive)
        {
            Scene = Root.AddChild("Scene");
            ScenePath = null;
        }
    }

    internal void Destroy(Entity entity)
    {
        DestroyChildren(entity);
        if (World.IsAlive(entity))
        {
            Freeing?.Invoke(this[entity]);
        }

        // A handler may have freed this node already, or given it new children.
        DestroyChildren(entity);
        if (World.IsAlive(entity))
        {
            Signals.Forget(entity);
            Links.Unlink(entity);
            World.Destroy(entity);
            Count--;
        }
    }

    internal void OnSceneEntered() => SceneEntered?.Invoke(Scene);

    /// <summary>Has a branch's place and visibility worked out again, although no transform has changed.</summary>
    internal void Invalidate(Entity branch)
    {
        Transforms3D.Invalidate(branch);
        Transforms2D.Invalidate(branch);
    }

    internal void BeginTick()
    {
        UpdateTransforms();
        Transforms3D.Settle();
        Transforms2D.Settle();
    }

    internal void EndTick()
    {
        while (_queuedForFree.TryDequeue(out var entity))
        {
            if (World.IsAlive(entity))
            {
                Free(this[entity]);
            }
        }

        Scenes.EndTick();
        UpdateTransforms();
    }

    /// <summary>Brings every global transform up to date.</summary>
    internal void UpdateTransforms()
    {
        Visibility.InvalidateChanged(this);
        Transforms3D.Update();
        Transforms2D.Update();
    }

    private void DestroyChildren(Entity entity)
    {
        while (World.IsAlive(entity) && Links[entity].LastChild is { IsNull: false } child)
        {
            Destroy(child);
        }
    }

    private Entity CheckFreeable(Node node) =>
        node != Root ? node.Entity : throw new InvalidOperationException("the tree's root cannot be freed");

    private void CheckPlacement(Node parent, string name, int height)
    {
        if (!TreeLinks.IsValidName(name))
        {
            throw new ArgumentException(
                $"'{name}' cannot name a node: a name is not empty, '.' or '..', and has no '/'", nameof(name));
        }

        if (Links[parent.Entity].Depth + height >= TreeLinks.MaxDepth)
        {
            throw new InvalidOperationException($"nodes nest at most {TreeLinks.MaxDepth} deep");
        }
    }
}
