using System.Diagnostics;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>
/// Times a tick and a frame of many 3D nodes, to show how the cost grows and what nodes out of view add.
/// </summary>
internal sealed class World3DBenchmark : IBenchmark
{
    private const int Frames = 30;

    public string Name => "world3d";

    public void Run(TextWriter report)
    {
        report.WriteLine("| Boxes | Count | ms | ns each | Ten times as many | ms | Ratio |");
        report.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        foreach (var (name, count, isSeen, moves) in new[]
        {
            ("still, out of view", 10_000, false, false),
            ("still, in view", 1000, true, false),
            ("turning, in view", 1000, true, true),
        })
        {
            // The first run lets the JIT finish.
            Milliseconds(count * 10, isSeen, moves);
            var (few, many) = (Milliseconds(count, isSeen, moves), Milliseconds(count * 10, isSeen, moves));
            double each = many * 1e5 / count;
            report.WriteLine(FormattableString.Invariant(
                $"| {name} | {count} | {few:F3} | {each:F0} | {count * 10} | {many:F3} | {many / few:F1} |"));
        }
    }

    private static double Milliseconds(int count, bool isSeen, bool moves)
    {
        using var game = new TestGame(options: new AppOptions()).Start();
        var (app, scene) = (game.App, game.App.Tree.Scene);
        scene.AddChild("Camera").Set(new Camera3D());
        scene.AddChild("Sun").Set(new Light3D { Kind = LightKind.Directional });
        int side = (int)Math.Sqrt(count);
        for (int i = 0; i < count; i++)
        {
            var place = new Vector3((i % side) - (side / 2), (i / side) - (side / 2), isSeen ? -side : side);
            scene.AddChild($"Box{i}").Set(new Transform3D { Position = place })
                .Set(new Mesh3D { Size = new Vector3(0.6f) }).Set(new Material());
        }

        if (moves)
        {
            app.AddSystem(Phase.Update, static (Node node, ref Mesh3D _) => node.Get<Transform3D>().Rotation.Y++);
        }

        // Whatever else the machine does only ever adds time, so the best frame is the truest.
        return Enumerable.Range(0, Frames).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            app.Tick();
            app.Draw();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        });
    }
}
