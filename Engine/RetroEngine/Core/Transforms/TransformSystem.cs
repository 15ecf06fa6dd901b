using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Works out the world place and visibility of the nodes of one space whose transforms have changed.</summary>
/// <remarks>
/// Games change transforms in place, so changes are found by comparing with a copy each chunk that has handed one out.
/// </remarks>
internal sealed class TransformSystem<TLocal, TGlobal>(SceneTree tree)
    where TLocal : unmanaged, IWatched
    where TGlobal : struct, IGlobalTransform<TGlobal, TLocal>
{
    private static readonly QueryDescription Tracked = new QueryDescription().WithAll<TLocal, Seen, TGlobal>();
    private static readonly QueryDescription Untracked = new QueryDescription().WithAll<TLocal, Hierarchy>()
        .WithNone<TGlobal>();

    private readonly World _world = tree.World;
    private readonly List<Entity> _changed = [];
    private readonly List<Entity> _moved = [];

    // A reference lasts until the structure changes, so a chunk touched at this version may be written to at any time.
    private long _versionAtTickStart;

    /// <summary>
    /// Raised just before <see cref="Moved"/> is emptied, which is the one moment when it is complete.
    /// </summary>
    public event Action? Settling;

    /// <summary>The nodes whose place or visibility has changed in this tick. Some may have been freed.</summary>
    public ReadOnlySpan<Entity> Moved => CollectionsMarshal.AsSpan(_moved);

    public void Invalidate(Entity branch) => _changed.Add(branch);

    /// <summary>Gives a node the bookkeeping that goes with a transform, or takes it from one that has none.</summary>
    public void Reconcile(Entity entity)
    {
        bool needed = _world.Has<TLocal>(entity);
        if (needed == _world.Has<TGlobal>(entity))
        {
            return;
        }

        if (needed)
        {
            _world.Add(entity, new Seen(_world.Get<TLocal>(entity)));
            _world.Add(entity, TGlobal.Origin);
        }
        else
        {
            _world.Remove<Seen>(entity);
            _world.Remove<TGlobal>(entity);
        }

        Invalidate(entity);
    }

    /// <summary>Draws a branch at its next place at once, and not on the way there.</summary>
    public void Teleport(Entity branch)
    {
        if (_world.Has<TGlobal>(branch))
        {
            ref var global = ref _world.Get<TGlobal>(branch);
            global.Glides = false;
            MarkMoved(branch, ref global);
        }

        for (var child = tree.Links[branch].FirstChild; !child.IsNull; child = tree.Links[child].Next)
        {
            Teleport(child);
        }
    }

    /// <summary>Begins a tick: whatever moved in the last one now stands where it arrived.</summary>
    public void Settle()
    {
        _versionAtTickStart = _world.StructureVersion;
        Settling?.Invoke();
        foreach (var entity in _moved)
        {
            if (_world.IsAlive(entity) && _world.Has<TGlobal>(entity))
            {
                ref var global = ref _world.Get<TGlobal>(entity);
                global.Settle();
                global.HasMoved = false;
                global.Glides = true;
            }
        }

        _moved.Clear();
    }

    public void Update()
    {
        if (!_world.Query(Untracked).IsEmpty)
        {
            foreach (var node in tree.Matching(Untracked))
            {
                Reconcile(node.Entity);
            }
        }

        FindChanged();

        // Siblings follow each other, so the last parent's place is kept. It is worked out from the local
        // transforms, which makes the result independent of the order of the list.
        var lastParent = default(Entity);
        var above = TGlobal.Origin;
        foreach (var entity in _changed)
        {
            if (_world.IsAlive(entity) && _world.Has<Hierarchy>(entity))
            {
                ref var links = ref tree.Links[entity];
                if (links.Parent != lastParent || lastParent.IsNull)
                {
                    lastParent = links.Parent;
                    above = Compute(links.Parent);
                }

                Propagate(entity, links.FirstChild, above);
            }
        }

        _changed.Clear();
    }

    /// <summary>A node's place as the local transforms stand now, in the middle of a tick too.</summary>
    public TGlobal Compute(Entity entity)
    {
        if (entity.IsNull)
        {
            return TGlobal.Origin with { IsVisible = true };
        }

        var place = Compute(tree.Links[entity].Parent);
        place.IsVisible &= Visibility.IsOwnShown(_world, entity);
        if (_world.TryGet(entity, out TLocal local))
        {
            place.Place(local, place);
        }

        return place;
    }

    private static ReadOnlySpan<byte> Bytes<T>(ReadOnlySpan<T> values)
        where T : struct => MemoryMarshal.AsBytes(values);

    private void FindChanged()
    {
        foreach (var chunk in _world.Query(Tracked))
        {
            if (chunk.TouchedAt < _versionAtTickStart)
            {
                continue;
            }

            var locals = chunk.Read<TLocal>();
            var seen = MemoryMarshal.Cast<Seen, TLocal>(chunk.GetSpan<Seen>());
            for (int i = 0; i < locals.Length; i++)
            {
                i += Bytes<TLocal>(locals[i..]).CommonPrefixLength(Bytes<TLocal>(seen[i..])) / Unsafe.SizeOf<TLocal>();
                if (i < locals.Length)
                {
                    seen[i] = locals[i];
                    _changed.Add(chunk.Entities[i]);
                }
            }
        }
    }

    private void Propagate(Entity entity, Entity firstChild, in TGlobal parent)
    {
        bool isVisible = parent.IsVisible && Visibility.IsOwnShown(_world, entity);
        ref var global = ref _world.GetOrNullRef<TGlobal>(entity);
        bool isPlaced = _world.TryGet(entity, out TLocal local) && !Unsafe.IsNullRef(ref global);
        if (isPlaced)
        {
            global.Place(local, parent);
            global.IsVisible = isVisible;
            MarkMoved(entity, ref global);
        }

        if (firstChild.IsNull)
        {
            return;
        }

        var own = isPlaced ? global : parent with { IsVisible = isVisible };
        for (var child = firstChild; !child.IsNull; child = tree.Links[child].Next)
        {
            Propagate(child, tree.Links[child].FirstChild, own);
        }
    }

    private void MarkMoved(Entity entity, ref TGlobal global)
    {
        if (!global.HasMoved)
        {
            global.HasMoved = true;
            _moved.Add(entity);
        }
    }

    /// <summary>The local transform from which the global one was last worked out.</summary>
    private readonly record struct Seen(TLocal Value);
}
