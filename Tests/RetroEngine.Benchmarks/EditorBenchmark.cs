using System.Diagnostics;
using System.Globalization;
using RetroEngine.Editor;
using RetroEngine.Testing;

namespace RetroEngine.Benchmarks;

/// <summary>Edits of a 10,000-node scene, beside what they would cost if the engine loaded the file again.</summary>
internal sealed class EditorBenchmark : IBenchmark
{
    private const int Nodes = 10_000;
    private const int Rounds = 15;
    private const string File = "main.scene.toml";

    public string Name => "editor";

    public void Run(TextWriter report)
    {
        using var folder = new TempFolder();
        folder.Write($"game/{File}", string.Concat(Enumerable.Range(0, Nodes).Select(Entry)));
        using var workspace = new Workspace(folder.PathOf("game"), folder.PathOf("editor"));
        using var scene = new OpenScene(workspace, workspace.Open(File));
        var asset = workspace.App.Assets.Handle<Scene>(File);
        double load = Median(_ =>
        {
            asset.IsStale = true;
            workspace.App.Assets.Refresh(asset);
        });
        Print("loading the file", load);
        Print("a step of a drag", Median(round => scene.Preview(Move(round))));
        Print("setting a field", Median(round => scene.Set("Move", [Move(round)])));
        Print("undoing that", Median(_ => scene.Document.Undo()));
        Print("duplicating a node", Median(round => scene.Duplicate([$"Box{round}"])));

        void Print(string what, double time) =>
            report.WriteLine(
                string.Create(CultureInfo.InvariantCulture, $"{what}: {time:0.00} ms, {time / load:0.00}x"));
    }

    private static string Entry(int index) => $$"""
        [[node]]
        path = "Box{{index}}"
        Transform3D = { position = [{{index % 100}}, 0, {{index / 100}}], rotation = [0, {{index % 90}}, 0] }
        Mesh3D = { shape = "box" }
        Material = { color = "#{{index:x6}}" }


        """;

    private static FieldChange Move(int round) =>
        new("Box5000", ["Transform3D", "position"], TomlValues.Numbers(round, 1, 1));

    private static double Median(Action<int> step)
    {
        var times = new List<double>();
        for (int round = 0; round < Rounds; round++)
        {
            long start = Stopwatch.GetTimestamp();
            step(round);
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return times.Order().ElementAt(Rounds / 2);
    }
}
