namespace RetroEngine.Cli.Tests;

/// <summary>Hash tables are seeded anew in each process, so only several can show that physics repeats.</summary>
public class PhysicsRepeatabilityTests
{
    private const string Scenery = """
        [[node]]
        path = "Floor3D"
        Mesh3D = { shape = "plane", size = [9, 0, 9] }
        StaticBody3D = {}
        [[node]]
        path = "Ring"
        Mesh3D = { shape = "torus", size = [6, 1, 6], segments = 8 }
        StaticBody3D = {}
        [[node]]
        path = "Rail"
        Path3D = { points = [[-4, 0.5, 0], [4, 0.5, 1]] }
        [[node]]
        path = "Rail/Plough"
        PathFollow3D = { speed = 2, loop_mode = "ping_pong" }
        StaticBody3D = {}
        CollisionShape3D = { shape = "cylinder" }
        [[node]]
        path = "Hero3D"
        Transform3D = { position = [0, 3, -4] }
        CharacterBody3D = { gravity = 20, velocity = [0.3, 0, 2] }
        CollisionShape3D = { shape = "capsule", size = [0.8, 1.6, 0.8] }
        [[node]]
        path = "Floor2D"
        Transform2D = { position = [-64, 0] }
        StaticBody2D = {}
        [node.TileMap]
        tileset = "tiles.png"
        solid = "1"
        one_way = "2"
        cells = "1 . . 2 2 . . 1\n1 . . . . . . 1\n1 1 1 1 1 1 1 1"
        [[node]]
        path = "Hero2D"
        Transform2D = { position = [-40, 20] }
        CharacterBody2D = { gravity = 900, velocity = [30, 0] }
        CollisionShape2D = { size = [10, 14] }
        """;

    [Fact]
    public void Heaps_of_bodies_end_in_the_same_state_in_other_processes_and_on_other_processors()
    {
        using var folder = new TempFolder();
        folder.Write("project.toml", "format = 1\nmain_scene = \"main.scene.toml\"\n");
        folder.Write("main.scene.toml", string.Join('\n', [Scenery, .. Enumerable.Range(0, 24).Select(Bodies)]));
        File.WriteAllBytes(folder.PathOf("tiles.png"), new Image(32, 16, new byte[32 * 16 * 4]).ToPng());
        string[] arguments =
        [
            "run", folder.Root, "--user-dir", folder.Root,
            "--headless", "--frames", "200", "--size", "16x16", "--threads", "1", "--stats",
        ];

        Outcome Without(string feature) =>
            Retro.Start(folder.Root, "dotnet", [Retro.Program, .. arguments], ($"DOTNET_Enable{feature}", "0"));

        // This process has all of its CPU, and unlike the others is compiled without profiles.
        Outcome[] runs = [Retro.Call(arguments), Without("AVX512"), Without("AVX2")];
        Assert.All(runs, run => Assert.Equal("", run.Errors));
        Assert.Single(runs.Select(run => run.Stat("state_hash")).Distinct());
    }

    /// <summary>One body in 3D and one in 2D, each a little higher than the one before.</summary>
    private static string Bodies(int i)
    {
        string[] solids = ["box", "sphere", "capsule", "cylinder"];
        string[] flats = ["rectangle", "circle", "capsule"];
        string solid = solids[i % solids.Length];
        string flat = flats[i % flats.Length];

        // Some bodies go when they are hit, which breaks up the heaps around them.
        string fragile = i % 8 == 7
            ? """Connections = { signals = [{ signal = "body_exited", method = "queue_free" }] }"""
            : "";
        return FormattableString.Invariant($$"""
            [[node]]
            path = "Solid{{i}}"
            RigidBody3D = { bounce = {{i % 3 * 0.2}} }
            CollisionShape3D = { shape = "{{solid}}", size = [0.7, {{(solid == "capsule" ? 1.1 : 0.7)}}, 0.7] }
            {{fragile}}
            [node.Transform3D]
            position = [{{i % 3 * 0.6}}, {{1 + (i * 0.9)}}, {{i % 2 * 0.4}}]
            rotation = [{{i * 17}}, {{i * 31}}, 0]
            [[node]]
            path = "Flat{{i}}"
            Transform2D = { position = [{{(i % 5 * 13) - 30}}, {{-20 - (i * 14)}}], rotation = {{i * 23}} }
            RigidBody2D = { bounce = {{i % 3 * 0.2}} }
            CollisionShape2D = { shape = "{{flat}}", size = [10, {{(flat == "capsule" ? 16 : 10)}}] }
            {{fragile}}
            """);
    }
}
