using System.Diagnostics;
using System.Runtime.CompilerServices;
using RetroEngine.Ecs;

namespace RetroEngine.Benchmarks;

/// <summary>Times each ECS operation per entity, in units of one element of a plain loop over two arrays.</summary>
internal sealed class EcsBenchmark : IBenchmark
{
    private const int Count = 100_000;
    private const int Rounds = 80;
    private static readonly QueryDescription Moving = new QueryDescription().WithAll<Position, Velocity>();

    private readonly Position[] _positions = new Position[Count];
    private readonly Velocity[] _velocities = new Velocity[Count];
    private readonly Entity[] _entities = new Entity[Count];
    private World _world = new();

    public string Name => "ecs";

    public void Run(TextWriter report)
    {
        Array.Fill(_velocities, new Velocity(Vector3.One));

        // Steps that only read run several times, so that each is timed with its data in the cache.
        (string Name, string Target, int Repeats, Action Step)[] steps =
        [
            ("create, growing a new world", "25", 1, Create),
            ("add and remove, growing it", "55", 1, AddAndRemove),
            ("plain loop", "", 4, PlainLoop),
            ("query by spans", "1.0", 4, QueryBySpans),
            ("query by lambda", "", 4, QueryByLambda),
            ("get by handle", "4", 2, Get),
            ("destroy", "40", 1, Destroy),
            ("create, in memory used before", "25", 1, Create),
            ("add and remove, in memory used before", "55", 1, AddAndRemove),
        ];
        var samples = steps.Select(_ => new List<double>()).ToArray();
        for (int round = 0; round < Rounds; round++)
        {
            _world = new World();
            for (int i = 0; i < steps.Length; i++)
            {
                samples[i].Add(Enumerable.Range(0, steps[i].Repeats).Min(_ => Nanoseconds(steps[i].Step)));
            }
        }

        // Whatever else the machine does only ever adds time, so the best round is the truest.
        double[] best = [.. samples.Select(times => times.Min())];
        double unit = best[Array.FindIndex(steps, step => step.Step == PlainLoop)];
        report.WriteLine("| Operation | ns | Ratio | Target |\n| --- | --- | --- | --- |");
        foreach (var (step, time) in steps.Zip(best))
        {
            report.WriteLine(FormattableString.Invariant(
                $"| {step.Name} | {time:F2} | {time / unit:F2} | {step.Target} |"));
        }
    }

    private static double Nanoseconds(Action step)
    {
        long start = Stopwatch.GetTimestamp();
        step();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / Count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PlainLoop()
    {
        var positions = _positions;
        var velocities = _velocities;
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i].Value = positions[i].Value + velocities[i].Value;
        }
    }

    private void Create()
    {
        for (int i = 0; i < Count; i++)
        {
            _entities[i] = _world.Create(new Position(), new Velocity(Vector3.One));
        }
    }

    private void QueryBySpans()
    {
        foreach (var chunk in _world.Query(Moving))
        {
            var positions = chunk.GetSpan<Position>();
            var velocities = chunk.GetSpan<Velocity>();
            for (int i = 0; i < positions.Length; i++)
            {
                positions[i].Value = positions[i].Value + velocities[i].Value;
            }
        }
    }

    private void QueryByLambda() =>
        _world.Query(Moving, static (ref Position position, ref Velocity velocity) =>
            position.Value = position.Value + velocity.Value);

    private void Get()
    {
        var world = _world;
        foreach (var entity in _entities)
        {
            world.Get<Position>(entity).Value += Vector3.One;
        }
    }

    private void AddAndRemove()
    {
        foreach (var entity in _entities)
        {
            _world.Add(entity, new Health(1));
        }

        foreach (var entity in _entities)
        {
            _world.Remove<Health>(entity);
        }
    }

    private void Destroy()
    {
        foreach (var entity in _entities)
        {
            _world.Destroy(entity);
        }
    }

    private struct Position
    {
        public Vector3 Value;
    }

    private readonly record struct Velocity(Vector3 Value);

    private readonly record struct Health(int Value);
}
