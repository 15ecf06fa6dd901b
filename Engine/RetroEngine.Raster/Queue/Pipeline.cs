using System.Runtime.CompilerServices;

namespace RetroEngine.Raster;

/// <summary>
/// Paints a queue in two parallel steps. Runs of work items, called jobs, become bin entries; then each band of rows is
/// painted by one thread, from every job in order. So the picture does not depend on which thread did what.
/// </summary>
internal sealed unsafe class Pipeline : IParallelWork, IDisposable
{
    private const int BandsPerThread = 6;
    private const int JobsPerThread = 12;
    private const int MinJobCost = 500;

    private readonly BandDealer _dealer = new();
    private readonly DrawQueue _queue;
    private readonly WorkerPool? _pool;
    private readonly GeometryWorker[] _geometry;
    private readonly BandPainter[] _painters;

    /// <summary>Each job's first item, and the thread that ran it.</summary>
    private readonly (int FirstItem, int Thread)[] _jobs;

    /// <summary>For each job and band, the entries in that thread's bin.</summary>
    private GrowingArray<(int Start, int End)> _ranges;
    private Framebuffer? _target;
    private int _jobCount;
    private int _bands;
    private int _bandShift;
    private bool _painting;

    public Pipeline(DrawQueue queue, WorkerPool? pool, VectorStages stages)
    {
        int threads = pool?.Threads ?? 1;
        _queue = queue;
        _pool = pool;
        _ranges = queue.NewArray<(int, int)>();
        _geometry = new GeometryWorker[threads];
        _painters = new BandPainter[threads];
        _jobs = new (int, int)[threads * JobsPerThread + 2];
        for (int i = 0; i < threads; i++)
        {
            _geometry[i] = new GeometryWorker(stages);
            _painters[i] = new BandPainter(stages);
        }
    }

    /// <summary>Paints the queue, and returns the numbers of triangles and rectangles that reached a bin.</summary>
    [MethodImpl(Compile.Hot)]
    public (long Triangles, long Rectangles) Paint(Framebuffer target)
    {
        _target = target;
        ChooseBands(target.Height);
        ChooseJobs();
        foreach (var worker in _geometry)
        {
            worker.Begin(_queue.States, _queue.Materials);
            worker.Binner.Bins.Reset(_bands, _bandShift);
        }

        RunStep(painting: false, _jobCount);
        _dealer.Begin(_bands, _painters.Length);
        RunStep(painting: true, _bands);
        _target = null;
        long triangles = 0, rectangles = 0;
        foreach (var worker in _geometry)
        {
            triangles += worker.Binner.Triangles;
            rectangles += worker.Binner.Rectangles;
        }

        return (triangles, rectangles);
    }

    /// <summary>Takes one point through the geometry stage at once; returns false when it is clipped.</summary>
    public bool TryTransform(DrawCall* draw, InputVertex* vertex, out ScreenVertex result)
    {
        _geometry[0].Begin(_queue.States, _queue.Materials);
        return _geometry[0].TryTransform(draw, vertex, out result);
    }

    [MethodImpl(Compile.Hot)]
    public void Run(int task, int thread)
    {
        if (_painting)
        {
            PaintBand(_dealer.Take(thread), _painters[thread]);
        }
        else
        {
            RunJob(task, thread);
        }
    }

    public void Dispose()
    {
        for (int i = 0; i < _geometry.Length; i++)
        {
            _geometry[i].Dispose();
            _painters[i].Dispose();
        }
    }

    [MethodImpl(Compile.Hot)]
    private void RunStep(bool painting, int tasks)
    {
        _painting = painting;
        if (_pool is not null)
        {
            _pool.Run(this, tasks);
            return;
        }

        for (int task = 0; task < tasks; task++)
        {
            Run(task, 0);
        }
    }

    /// <summary>Taller bands set up fewer triangles twice; shorter ones share the work more evenly.</summary>
    private void ChooseBands(int height)
    {
        _bandShift = Bins.MaxBandShift;
        while (_bandShift > Bins.MinBandShift && height >> _bandShift < _painters.Length * BandsPerThread)
        {
            _bandShift--;
        }

        _bands = ((height - 1) >> _bandShift) + 1;
        _ranges.Reserve(_jobs.Length * _bands);
    }

    [MethodImpl(Compile.Hot)]
    private void ChooseJobs()
    {
        var items = _queue.Items;
        long total = 0;
        for (var item = items; item < items + _queue.ItemCount; item++)
        {
            if (item->Kind == WorkKind.Cluster && item->Data is null)
            {
                item->Data = _queue.Geometry.FirstCluster + item->Number;
                item->Draw->Vertices = _queue.Geometry.FirstVertex;
                item->Draw->Primitives = _queue.Geometry.FirstPrimitive;
            }

            total += Cost(item);
        }

        long share = Math.Max(MinJobCost, total / (_geometry.Length * JobsPerThread) + 1);
        long cost = share;
        _jobCount = 0;
        for (int i = 0; i < _queue.ItemCount; i++)
        {
            if (cost >= share && !(i > 0 && ContinuesStipple(items + i)))
            {
                _jobs[_jobCount++].FirstItem = i;
                cost = 0;
            }

            cost += Cost(items + i);
        }

        _jobs[_jobCount].FirstItem = _queue.ItemCount;
    }

    /// <summary>Roughly how long an item takes, in units of one vertex or one triangle.</summary>
    [MethodImpl(Compile.Inline)]
    private static int Cost(WorkItem* item)
    {
        const int ItemCost = 4, SpriteCost = 2, ClusterCost = 30, StrokeCost = 10;
        if (item->Kind != WorkKind.Cluster)
        {
            return ItemCost + SpriteCost * item->Number;
        }

        var cluster = (Cluster*)item->Data;
        int primitiveCost = cluster->Kind == PrimitiveKind.Triangles ? 1 : StrokeCost;
        return ClusterCost + cluster->VertexCount + cluster->PrimitiveCount * primitiveCost;
    }

    /// <summary>A stipple's count passes from cluster to cluster, so one thread must take them all.</summary>
    private static bool ContinuesStipple(WorkItem* item) =>
        item->Kind == WorkKind.Cluster && item->Draw == item[-1].Draw && item->Draw->State->Lines.Stippled
        && (((Cluster*)item->Data)->Kind == PrimitiveKind.Lines || !item->Draw->State->Fills);

    [MethodImpl(Compile.Hot)]
    private void RunJob(int job, int thread)
    {
        var worker = _geometry[thread];
        var binner = worker.Binner;
        var ranges = _ranges.Slice(job * _bands, _bands);
        _jobs[job].Thread = thread;
        for (int band = 0; band < ranges.Length; band++)
        {
            ranges[band].Start = binner.Bins.CountOf(band);
        }

        var end = _queue.Items + _jobs[job + 1].FirstItem;
        for (var item = _queue.Items + _jobs[job].FirstItem; item < end; item++)
        {
            switch (item->Kind)
            {
                case WorkKind.Cluster:
                    worker.Add(item->Draw, *(Cluster*)item->Data, item->Draw->Vertices, item->Draw->Primitives);
                    break;
                case WorkKind.Sprites:
                    binner.AddSprites((SpriteQuad*)item->Data, item->Number, item->State);
                    break;
                case WorkKind.Image:
                    binner.AddPolygon((ScreenVertex*)item->Data, 4, item->State);
                    break;
                default:
                    var area = ((BufferOperation*)item->Data)->Area;
                    binner.Bins.Add(item->Data, BinEntry.Encode(BinEntry.Operation), area.Y, area.Y + area.Height - 1);
                    break;
            }
        }

        for (int band = 0; band < ranges.Length; band++)
        {
            ranges[band].End = binner.Bins.CountOf(band);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void PaintBand(int band, BandPainter painter)
    {
        int top = Math.Min((band + 1) << _bandShift, _target!.Height);
        painter.Begin(_target, _queue.States, band << _bandShift, top);
        for (int job = 0; job < _jobCount; job++)
        {
            var (start, end) = _ranges[job * _bands + band];
            var entries = _geometry[_jobs[job].Thread].Binner.Bins.EntriesOf(band);
            painter.Paint(entries + start, entries + end);
        }

        painter.End();
    }
}
