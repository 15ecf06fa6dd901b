using System.Runtime.CompilerServices;

namespace RetroEngine;

/// <summary>Each node's place in the tree's order and its scope, kept until the tree changes shape.</summary>
internal sealed class TreeOrder2D(SceneTree tree)
{
    private static readonly QueryDescription Scoping =
        new QueryDescription().WithAll<Hierarchy>().WithAny<CanvasItem, CanvasLayer, Parallax2D, World2D>();

    private readonly List<Scope> _scopes = [new()];
    private readonly HashSet<Entity> _scoping = [];
    private Entry[] _entries = [];
    private int _scopeCount;
    private int _nextOrder;
    private (long Links, long Structure) _version = (-1, -1);
    private float _alpha;

    /// <summary>A node's place in a walk of the tree, parents first.</summary>
    public int OrderOf(Entity node)
    {
        Refresh();
        return _entries[node.Index].Order;
    }

    public void Resolve(in Pass2D pass, float alpha)
    {
        Refresh();
        _alpha = alpha;
        _scopes[0].ResolveRoot(pass);
        for (int i = 1; i < _scopeCount; i++)
        {
            var scope = _scopes[i];
            var parent = scope.Parent!;
            ref var entry = ref _entries[scope.Node.Index];
            float height = parent.SortsChildren ? HeightOf(entry.Branch) : parent.Height;
            scope.Resolve(tree[scope.Node], parent, pass, entry.Order, height, alpha);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scope ScopeOf(Entity node) => _scopes[_entries[node.Index].Scope];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SortKey KeyOf(Entity node, Scope scope, float ownHeight)
    {
        ref var entry = ref _entries[node.Index];
        if (scope.Group == Scope.NoGroup)
        {
            return new SortKey(scope.Depth | (uint)entry.Order, 0);
        }

        float height = scope.Height;
        if (scope.SortsChildren)
        {
            height = node == scope.Node || node == entry.Branch ? ownHeight : HeightOf(entry.Branch);
        }

        return new SortKey(scope.Depth | (uint)scope.Group, (uint)entry.Order).AtHeight(height);
    }

    private float HeightOf(Entity node) => tree[node].GlobalMatrixAt(_alpha).M32;

    private void Refresh()
    {
        if (_version == (tree.Links.Version, tree.World.StructureVersion))
        {
            return;
        }

        _version = (tree.Links.Version, tree.World.StructureVersion);
        _scoping.Clear();
        foreach (var chunk in tree.World.Query(Scoping))
        {
            foreach (var entity in chunk.Entities)
            {
                _scoping.Add(entity);
            }
        }

        _scopeCount = 1;
        _nextOrder = 0;
        Visit(tree.Root.Entity, tree.Links[tree.Root.Entity].FirstChild, 0, default);
    }

    private void Visit(Entity node, Entity firstChild, int scope, Entity branch)
    {
        if (node.Index >= _entries.Length)
        {
            Array.Resize(ref _entries, (node.Index * 2) + 64);
        }

        bool opensScope = _scoping.Count > 0 && _scoping.Contains(node);
        scope = opensScope ? Open(node, _scopes[scope]) : scope;
        _entries[node.Index] = new Entry(_nextOrder++, scope, branch);
        for (var child = firstChild; !child.IsNull;)
        {
            ref var links = ref tree.Links[child];
            Visit(child, links.FirstChild, scope, opensScope ? child : branch);
            child = links.Next;
        }
    }

    private int Open(Entity node, Scope parent)
    {
        if (_scopeCount == _scopes.Count)
        {
            _scopes.Add(new Scope());
        }

        _scopes[_scopeCount].Node = node;
        _scopes[_scopeCount].Parent = parent;
        return _scopeCount++;
    }

    /// <param name="Order">The node's place in a walk of the tree, parents first.</param>
    /// <param name="Scope">The scope that it begins or is in.</param>
    /// <param name="Branch">The node itself or its ancestor that is a child of the next scope's node above.</param>
    private readonly record struct Entry(int Order, int Scope, Entity Branch);
}
