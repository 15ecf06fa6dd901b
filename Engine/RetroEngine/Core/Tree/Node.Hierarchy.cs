namespace RetroEngine;

/// <content>Names, paths, parents and children.</content>
public readonly partial record struct Node
{
    /// <summary>Its name, which no sibling shares: one that is taken gets a number, as in Coin@2.</summary>
    public string Name
    {
        get => Links.Name;
        set => Tree.Move(this, Parent ?? this, value, Links.Next);
    }

    /// <summary>
    /// Its path from the scene's root, as in /Statue/Head, or from the tree's root if it outlives scenes.
    /// </summary>
    public string Path => this == Tree.Scene || Parent is not { } parent ? "/" : $"{parent.Path.TrimEnd('/')}/{Name}";

    /// <summary>Its parent; null for the tree's root.</summary>
    public Node? Parent => Links.Parent is { IsNull: false } parent ? Tree[parent] : null;

    /// <summary>Its children, in order.</summary>
    public NodeSet Children => new(this);

    /// <summary>The node at a path such as "Head", "../Door" or "/Player"; a missing one throws.</summary>
    public Node this[string path] =>
        Find(path) ?? throw new InvalidOperationException($"there is no node '{path}' at {this}");

    /// <summary>
    /// The node at a path such as "Head", "../Door" or "/Player", or null. An empty path finds nothing.
    /// </summary>
    public Node? Find(NodePath path) => path switch
    {
        { IsEmpty: true } => null,
        { IsAbsolute: true } => Tree.Scene.Follow(path.Text) ?? Tree.Root.Follow(path.Text),
        _ => Follow(path.Text),
    };

    /// <summary>Adds an empty node as its last child.</summary>
    public Node AddChild(string name) => Tree.Create(this, name);

    /// <summary>
    /// Adds an instance of a scene, a model or a map as its last child, and returns the instance's root.
    /// </summary>
    /// <exception cref="ContentException">The file is missing or has faults.</exception>
    public Node Spawn(string scenePath, string? name = null) => Spawn(App.Assets.Load<Scene>(scenePath), name);

    /// <summary>Adds an instance of a scene as its last child, and returns the instance's root.</summary>
    public Node Spawn(Asset<Scene> scene, string? name = null) => SceneInstance.Spawn(scene, this, name);

    /// <summary>
    /// Moves it, with its own transform unchanged, under a parent: last, or before one of that parent's children.
    /// </summary>
    public void Reparent(Node parent, Node? before = null)
    {
        if (before is { } sibling && (sibling.Parent != parent || sibling == this))
        {
            throw new ArgumentException($"{sibling} is not another child of {parent}", nameof(before));
        }

        Tree.Move(this, parent, Name, before?.Entity ?? default);
    }

    /// <summary>Whether another node lies somewhere below it.</summary>
    public bool IsAncestorOf(Node other) => other.Parent is { } parent && (parent == this || IsAncestorOf(parent));

    private Node? Follow(ReadOnlySpan<char> path)
    {
        var at = Entity;
        foreach (var range in path.Split('/'))
        {
            at = path[range] switch
            {
                "" or "." => at,
                ".." => Tree.Links[at].Parent,
                var name => Tree.Links.FindChild(at, name),
            };
            if (at.IsNull)
            {
                return null;
            }
        }

        return Tree[at];
    }
}
