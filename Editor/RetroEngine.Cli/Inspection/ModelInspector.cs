using System.Text.Json.Nodes;
using RetroEngine.Raster;

namespace RetroEngine.Cli;

/// <summary>Counts and measures a model's triangles as its nodes place them, at rest.</summary>
internal static class ModelInspector
{
    private const int PictureSide = 512;

    public static Findings Read(InspectedFiles files, string path)
    {
        var model = ModelImporter.Import(files, path);
        var (triangles, min, max) = Measure(model, path);
        var facts = new JsonObject
        {
            ["kind"] = "model",
            ["triangles"] = triangles,
            ["min"] = Numbers(min),
            ["max"] = Numbers(max),
            ["nodes"] = model.Nodes.Count,
            ["materials"] = model.Materials.Count,
            ["textures"] = model.Images.Count,
            ["skins"] = model.Skins.Count,
            ["animations"] = model.Clips.Count,
            ["clips"] = Findings.Names(model.Clips.Select(clip => clip.Name)),
        };
        return new Findings(facts, () => Draw(files.Copies, InspectedFiles.FromRoot(path), min, max))
        {
            Warnings = model.Warnings,
        };
    }

    private static (long Triangles, Vector3 Min, Vector3 Max) Measure(ModelData model, string path)
    {
        var matrices = new List<Matrix4x4>();
        var min = new Vector3(float.MaxValue);
        var max = new Vector3(float.MinValue);
        long corners = 0;
        foreach (var node in model.Nodes)
        {
            var local = PortableMath.Compose(node.Translation, node.Rotation, node.Scale);
            var global = node.Parent < 0 ? local : PortableMath.Multiply(local, matrices[node.Parent]);
            matrices.Add(global);
            var primitives = node.Mesh < 0 ? [] : model.Meshes[node.Mesh].Primitives;
            foreach (var primitive in primitives.Where(each => each.Topology == ModelTopology.Triangles))
            {
                corners += primitive.Indices.Length;
                ContentLimits.Check(path, "triangle corners after instancing", corners, ContentLimits.ModelNumbers);
                foreach (int index in primitive.Indices)
                {
                    var point = PortableMath.Transform(primitive.Positions[index], global);
                    min = Vector3.Min(min, point);
                    max = Vector3.Max(max, point);
                }
            }
        }

        return corners == 0 ? default : (corners / 3, min, max);
    }

    /// <summary>Instances the model as a game would, scaled to fit before a camera that looks down on it.</summary>
    private static Image Draw(FileSource files, string path, Vector3 min, Vector3 max)
    {
        var size = new Vector2I(PictureSide, PictureSide);
        using var app = new App(new AppOptions { Content = files, Size = size, Log = TextWriter.Null });
        app.Start();

        float diagonal = PortableMath.Length(max - min);
        float scale = diagonal > 0 && float.IsFinite(diagonal) ? 2 / diagonal : 1;
        app.Tree.Root.AddChild("Stand")
            .Set(new Transform3D { Position = (min + max) * (-scale / 2), Scale = new Vector3(scale) })
            .Spawn(app.Assets.Load<Scene>(path));

        var view = app.Tree.Root.AddChild("View")
            .Set(new Transform3D { Rotation = new Vector3(-25, 35, 0) })
            .Set(new SceneEnvironment { Background = new Color(0.3f, 0.35f, 0.42f) });
        view.AddChild("Camera")
            .Set(new Transform3D { Position = new Vector3(0, 0, 2.2f) })
            .Set(new Camera3D());
        view.AddChild("Light")
            .Set(new Transform3D { Rotation = new Vector3(-20, -20, 0) })
            .Set(new Light3D { Kind = LightKind.Directional });
        app.Draw();
        return app.Screen.Screenshot();
    }

    private static JsonArray Numbers(Vector3 vector)
    {
        // JSON has no infinity.
        static JsonNode Finite(float number) => float.IsFinite(number) ? number : 0;

        return [Finite(vector.X), Finite(vector.Y), Finite(vector.Z)];
    }
}
