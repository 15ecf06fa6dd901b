using System.Diagnostics;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>Times a tick with many bodies, against nodes without one that a system moves.</summary>
internal sealed class PhysicsBenchmark : IBenchmark
{
    private static readonly CollisionShape3D Crate = new() { Shape = CollisionKind3D.Box };
    private static readonly CollisionShape3D Person =
        new() { Shape = CollisionKind3D.Capsule, Size = new(0.6f, 1, 0.6f) };

    public string Name => "physics";

    public void Run(TextWriter report)
    {
        (string Name, int Count, Action<Node> Make)[] cases =
        [
            ("static bodies", 10_000, node => node.Set(new StaticBody3D()).Set(Crate)),
            ("sleeping rigid bodies", 2000, node => node.Set(new RigidBody3D()).Set(Crate)),
            ("standing characters", 2000, node => node.Set(new CharacterBody3D { Gravity = 20 }).Set(Person)),
            ("walking characters", 100, Walker),
            ("walking characters", 1000, Walker),
            ("sliding rigid bodies", 100, Slider),
            ("sliding rigid bodies", 1000, Slider),
        ];
        double unit = Microseconds(10_000, node => node.Set(default(Drifting))) / 10_000;
        report.WriteLine("| Bodies | Count | Tick, ms | Each, in moved nodes |\n| --- | --- | --- | --- |");
        foreach (var (name, count, make) in cases)
        {
            double time = Microseconds(count, make);
            report.WriteLine(
                FormattableString.Invariant($"| {name} | {count} | {time / 1000:F3} | {time / count / unit:F2} |"));
        }
    }

    private static void Walker(Node node) =>
        node.Set(new CharacterBody3D { Gravity = 20, Velocity = Vector3.UnitX }).Set(Person);

    private static void Slider(Node node) =>
        node.Set(new RigidBody3D { Friction = 0, LinearDamping = 0, Velocity = Vector3.UnitX }).Set(Crate);

    /// <summary>The best tick in a second or so, by when the code has been optimised.</summary>
    private static double Microseconds(int count, Action<Node> make)
    {
        using var game = new TestGame().Start();
        game.App.AddSystem(Phase.Update, (Node node, ref Drifting _) => node.Get<Transform3D>().Position.X += 0.01f);
        var scene = game.App.Tree.Scene;
        scene.AddChild("Floor").Set(new StaticBody3D()).Set(
            Crate with { Size = new(4000, 1, 4000), Offset = new(0, -0.5f, 0) });
        for (int i = 0; i < count; i++)
        {
            make(scene.AddChild("Body").Set(new Transform3D { Position = new(i % 100 * 2, 0.5f, i / 100 * 2) }));
        }

        game.Tick(60);
        double best = double.PositiveInfinity;
        for (var watch = Stopwatch.StartNew(); watch.ElapsedMilliseconds < 800;)
        {
            long start = Stopwatch.GetTimestamp();
            game.Tick();
            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        return best;
    }

    private struct Drifting;
}
