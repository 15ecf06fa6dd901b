namespace RetroEngine;

/// <summary>Finds the meshes in a volume, and has each one read the first time that it is found.</summary>
internal sealed class DrawItems(MeshIndex index, DrawItemReader reader)
{
    private const int MinPoolSize = 64;

    private readonly List<DrawItem> _pool = [];
    private readonly List<Entity> _found = [];
    private int[] _slotOfEntity = [];
    private int _used;

    public DrawItem this[Entity entity]
    {
        get
        {
            if (entity.Index >= _slotOfEntity.Length)
            {
                Array.Resize(ref _slotOfEntity, (entity.Index * 2) + MinPoolSize);
            }

            ref int slot = ref _slotOfEntity[entity.Index];
            if (slot >= _used || _pool[slot].Entity != entity)
            {
                if (_used == _pool.Count)
                {
                    Reserve(Math.Max(_used + (_used / 2), MinPoolSize));
                }

                slot = _used++;
                reader.Read(entity, _pool[slot]);
            }

            return _pool[slot];
        }
    }

    /// <summary>Forgets what was read, and from now on places things at a moment between the last two ticks.</summary>
    public void Reset(float alpha)
    {
        _used = 0;
        reader.Begin(alpha);
    }

    /// <summary>Makes room for a number of meshes in one picture.</summary>
    public void Reserve(int meshes)
    {
        _found.EnsureCapacity(meshes);
        while (_pool.Count < meshes)
        {
            _pool.Add(new DrawItem());
        }
    }

    /// <summary>Lets go of the assets of a scene that has left.</summary>
    public void Release()
    {
        _pool.ForEach(static item => item.Release());
        _used = 0;
    }

    /// <summary>Fills a list with the meshes that may be inside a volume and that a camera's layers show.</summary>
    public void Find(in CullVolume volume, int layers, List<DrawItem> items)
    {
        _found.Clear();
        items.Clear();
        index.Find(volume, _found);
        foreach (var entity in _found)
        {
            var item = this[entity];
            if (!item.IsCutter && (item.Appearance.Layers & layers) != 0)
            {
                items.Add(item);
            }
        }
    }
}
