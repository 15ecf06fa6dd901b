using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Everything that has been submitted and not yet painted.</summary>
internal sealed unsafe class DrawQueue : IDisposable
{
    private readonly List<RenderResource> _resources = [];
    private readonly List<object> _keptAlive = [];
    private WorkItem[] _items = Pinned.Allocate<WorkItem>(0);
    private PixelState[] _states = Pinned.Allocate<PixelState>(0);
    private MaterialPair[] _materials = Pinned.Allocate<MaterialPair>(0);
    private int _stateCount;
    private int _materialCount;

    public Arena Memory { get; } = new();

    /// <summary>The geometry that is not part of a mesh.</summary>
    public ClusterList Geometry { get; } = new();

    public WorkItem* Items => Pinned.Address(_items);

    public int ItemCount { get; private set; }

    public PixelState* States => Pinned.Address(_states);

    public MaterialPair* Materials => Pinned.Address(_materials);

    /// <summary>Whether it is time to paint, so that memory stays bounded however much is drawn.</summary>
    public bool IsFull => ItemCount > 16_384 || _stateCount > 8192 || _materialCount > 65_536
        || Geometry.VertexCount > 262_144 || Memory.BytesInUse > 32 << 20;

    [MethodImpl(Compile.Inline)]
    public void Add(WorkKind kind, void* data, DrawCall* draw = null, int number = 0, int state = 0)
    {
        Pinned.Reserve(ref _items, ItemCount + 1);
        _items[ItemCount++] = new WorkItem
        {
            Kind = kind,
            Data = data,
            Draw = draw,
            Number = number,
            State = (ushort)state,
        };
    }

    /// <summary>Adds a pixel state to fill in. Addresses of earlier ones do not outlast this call.</summary>
    [MethodImpl(Compile.Inline)]
    public PixelState* AddState(out ushort index)
    {
        Pinned.Reserve(ref _states, _stateCount + 1);
        index = (ushort)_stateCount;
        return States + _stateCount++;
    }

    [MethodImpl(Compile.Inline)]
    public int AddMaterials(in SurfaceMaterial front, in SurfaceMaterial back)
    {
        Pinned.Reserve(ref _materials, _materialCount + 1);
        _materials[_materialCount].Front = front;
        _materials[_materialCount].Back = back;
        return _materialCount++;
    }

    /// <summary>Notes that queued work uses a resource, first finishing any other renderer's work on it.</summary>
    [MethodImpl(Compile.Inline)]
    public void Use(RenderResource resource, Renderer user)
    {
        if (resource.User != user)
        {
            resource.FinishDrawing();
            resource.User = user;
            _resources.Add(resource);
        }
    }

    [MethodImpl(Compile.Inline)]
    public void KeepAlive(object? pointedInto)
    {
        if (pointedInto is not null)
        {
            _keptAlive.Add(pointedInto);
        }
    }

    [MethodImpl(Compile.Hot)]
    public void Clear()
    {
        foreach (var resource in CollectionsMarshal.AsSpan(_resources))
        {
            resource.User = null;
        }

        _resources.Clear();
        _keptAlive.Clear();
        Memory.Reset();
        Geometry.Clear();
        ItemCount = _stateCount = _materialCount = 0;
    }

    public void Dispose()
    {
        Clear();
        Memory.Dispose();
    }
}
