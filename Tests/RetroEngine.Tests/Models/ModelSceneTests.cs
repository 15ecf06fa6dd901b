using System.Runtime.InteropServices;

namespace RetroEngine.Tests;

public sealed class ModelSceneTests : IDisposable
{
    private readonly TestGame _game =
        new TestGame("[[node]]\npath = 'Arm'\ninstance = 'arm.gltf'\nTransform3D = { position = [5, 0, 0] }").With(
        "arm.gltf",
        Arm(1));

    private Vector3 Tip => _game["Arm/Sleeve"].Get<DeformedMesh>().Geometry.Positions[2];

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_model_instances_like_a_scene_and_takes_overrides()
    {
        _game.With(TestGame.MainScene, """
            [[node]]
            path = "Arm"
            instance = "arm.gltf"
            [[node]]
            path = "Arm/Sleeve"
            Material = { color = "#f00" }
            """);
        Assert.Equal(new Vector3(0, 1, 0), _game["Arm/Shoulder/Elbow"].GlobalPosition3D);
        Assert.Equal(3, _game["Arm/Sleeve"].Get<Mesh3D>().Mesh!.Value.Positions.Length);
        Assert.Equal(new Color(1, 0, 0), _game["Arm/Sleeve"].Get<Material>().Color);
    }

    [Fact]
    public void A_clip_bends_the_skin_and_the_next_returns_it_to_rest()
    {
        Play("bend", 30);
        AssertNear(new Vector3(-MathF.Sqrt(0.5f), 1 + MathF.Sqrt(0.5f), 0), Tip);
        Play("swell", 30);
        AssertNear(new Vector3(0, 2, 0.5f), Tip);
        Assert.Equal(0, Allocations.Of(() => Skins.Pose(_game.Tick().App)));
    }

    [Fact]
    public void A_tick_reads_a_skin_as_it_stands_whatever_was_drawn()
    {
        _game["Arm"].Get<AnimationPlayer>().Clip = "bend";
        var posed = _game.Tick(30).App.Graphics3D.GeometryOf(_game["Arm/Sleeve"])!;
        var tip = posed.Positions[2];
        AssertNear(new Vector3(-MathF.Sqrt(0.5f), 1 + MathF.Sqrt(0.5f), 0), tip);
        _game.App.Draw(0.25f);
        Assert.NotEqual(tip, Tip);
        Assert.Equal(tip, posed.Positions[2]);
    }

    [Fact]
    public void Instances_of_a_model_morph_apart()
    {
        var other = _game.Start().App.Tree.Spawn("arm.gltf");
        Play("swell", 30);
        Assert.Equal(0, other["Sleeve"].Get<Morph>().Weights[0]);
    }

    [Fact]
    public void A_saved_model_shows_in_its_running_instance()
    {
        Play("swell", 30);
        _game.With("arm.gltf", Arm(4)).App.GetService<HotReload>().Poll();
        Skins.Pose(_game.Tick(15).App);
        AssertNear(new Vector3(0, 2, 3), Tip);
    }

    [Fact]
    public void A_model_can_serve_as_one_mesh()
    {
        _game.With("two.obj", "o A\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\no B\nv 0 0 4\nf 1 2 4");
        var mesh = _game.App.Assets.Load<MeshGeometry>("two.obj").Value;
        Assert.Equal((6, new Vector3(1, 1, 4)), (mesh.Indices.Length, mesh.Bounds.Max));
    }

    private static void AssertNear(Vector3 expected, Vector3 actual) =>
        Assert.InRange(Vector3.Distance(expected, actual), 0, 1e-3);

    /// <summary>
    /// A triangle whose tip follows an elbow, with a morph that pushes the tip out by the given depth.
    /// </summary>
    private static string Arm(float swell)
    {
        float[] floats =
        [
            0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, swell, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0,
            1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1,
            0, 1, 0, 0, 0, 1, 0, 0, MathF.Sqrt(0.5f), MathF.Sqrt(0.5f),
        ];
        byte[] bytes = [.. MemoryMarshal.AsBytes(floats.AsSpan()), 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0];
        string Floats(int first, int count, string type, string more = "") => $$"""
            { "bufferView": 0, "byteOffset": {{first * 4}}, "componentType": 5126,
              "count": {{count}}, "type": "{{type}}"{{more}} }
            """;
        return $$"""
            {
              "asset": { "version": "2.0" }, "scene": 0, "scenes": [{ "nodes": [0, 1] }],
              "nodes": [{ "name": "Sleeve", "mesh": 0, "skin": 0 }, { "name": "Shoulder", "children": [2] },
                { "name": "Elbow", "translation": [0, 1, 0] }],
              "meshes": [{ "primitives": [{ "attributes": { "POSITION": 0, "WEIGHTS_0": 2, "JOINTS_0": 6 },
                "targets": [{ "POSITION": 1 }] }] }],
              "skins": [{ "joints": [1, 2], "inverseBindMatrices": 3 }],
              "animations": [
                { "name": "bend", "samplers": [{ "input": 4, "output": 5 }],
                  "channels": [{ "sampler": 0, "target": { "node": 2, "path": "rotation" } }] },
                { "name": "swell", "samplers": [{ "input": 4, "output": 4 }],
                  "channels": [{ "sampler": 0, "target": { "node": 0, "path": "weights" } }] }
              ],
              "accessors": [
                {{Floats(0, 3, "VEC3")}}, {{Floats(9, 3, "VEC3")}}, {{Floats(18, 3, "VEC4")}},
                {{Floats(30, 2, "MAT4")}},
                {{Floats(62, 2, "SCALAR", ", \"min\": [0], \"max\": [1]")}}, {{Floats(64, 2, "VEC4")}},
                { "bufferView": 0, "byteOffset": 288, "componentType": 5121, "count": 3, "type": "VEC4" }
              ],
              "bufferViews": [{ "buffer": 0, "byteLength": {{bytes.Length}} }],
              "buffers": [{ "byteLength": {{bytes.Length}},
                "uri": "data:application/octet-stream;base64,{{Convert.ToBase64String(bytes)}}" }]
            }
            """;
    }

    private void Play(string clip, int ticks)
    {
        _game["Arm"].Get<AnimationPlayer>().Clip = clip;
        Skins.Pose(_game.Tick(ticks).App);
    }
}
