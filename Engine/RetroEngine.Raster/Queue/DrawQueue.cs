using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine.Raster;

/// <summary>Everything that has been submitted and not yet painted.</summary>
internal sealed unsafe class DrawQueue : IDisposable
{
    // Past any of these the queue is painted, so that memory stays bounded however much is drawn.
    private const int MaxItems = 16_384;
    private const int MaxStates = 8192;
    private const int MaxMaterials = 65_536;
    private const int MaxVertices = 262_144;
    private const int MaxBytes = 32 << 20;
    private const int MaxResources = 2048;

    /// <summary>The most that one draw uses: its target, mesh, texture and bump map.</summary>
    private const int ResourcesPerDraw = 4;

    private readonly List<RenderResource> _resources = new(MaxResources + ResourcesPerDraw);
    private readonly Arena _lastingMemory = new();
    private GrowingArray<WorkItem> _items;
    private GrowingArray<PixelState> _states;
    private GrowingArray<MaterialPair> _materials;
    private int _stateCount;
    private int _materialCount;

    public DrawQueue()
    {
        _items = NewArray<WorkItem>();
        _states = NewArray<PixelState>();
        _materials = NewArray<MaterialPair>();
        Geometry = new ClusterList(_lastingMemory);
    }

    /// <summary>Holds what queued work points to, until it is painted.</summary>
    public Arena Memory { get; } = new();

    /// <summary>The geometry that is not part of a mesh.</summary>
    public ClusterList Geometry { get; }

    public WorkItem* Items => _items.Start;

    public int ItemCount { get; private set; }

    public PixelState* States => _states.Start;

    public MaterialPair* Materials => _materials.Start;

    /// <summary>Whether it is time to paint.</summary>
    public bool IsFull =>
        ItemCount > MaxItems
        || _stateCount > MaxStates
        || _materialCount > MaxMaterials
        || _resources.Count > MaxResources
        || Geometry.VertexCount > MaxVertices
        || Memory.BytesInUse > MaxBytes;

    /// <summary>Makes an array that lasts as long as the queue.</summary>
    public GrowingArray<T> NewArray<T>()
        where T : unmanaged => new(_lastingMemory);

    [MethodImpl(Compile.Inline)]
    public void Add(WorkKind kind, void* data, DrawCall* draw = null, int number = 0, int state = 0)
    {
        _items.Reserve(ItemCount + 1);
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
        _states.Reserve(_stateCount + 1);
        index = (ushort)_stateCount;
        return States + _stateCount++;
    }

    [MethodImpl(Compile.Inline)]
    public int AddMaterials(in SurfaceMaterial front, in SurfaceMaterial back)
    {
        _materials.Reserve(_materialCount + 1);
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

    [MethodImpl(Compile.Hot)]
    public void Clear()
    {
        foreach (var resource in CollectionsMarshal.AsSpan(_resources))
        {
            resource.Release();
        }

        _resources.Clear();
        Memory.Reset();
        Geometry.Clear();
        ItemCount = _stateCount = _materialCount = 0;
    }

    public void Dispose()
    {
        Clear();
        Memory.Dispose();
        _lastingMemory.Dispose();
    }
}
