using System.Text.Json.Nodes;
using RetroEngine.Raster;

namespace RetroEngine.Cli;

/// <summary>Counts and measures a model's triangles as its nodes place them, at rest.</summary>
internal static class InspectModel
{
    public static Inspection Read(InspectFiles files, string path)
    {
        var model = ModelImporter.Import(files, path);
        var matrices = new List<Matrix4x4>();
        var (min, max) = (new Vector3(float.MaxValue), new Vector3(float.MinValue));
        long corners = 0;
        foreach (var node in model.Nodes)
        {
            var local = PortableMath.Compose(node.Translation, node.Rotation, node.Scale);
            matrices.Add(node.Parent < 0 ? local : PortableMath.Multiply(local, matrices[node.Parent]));
            foreach (var primitive in node.Mesh < 0 ? [] : model.Meshes[node.Mesh]
                .Primitives.Where(each => each.Topology == ModelTopology.Triangles))
            {
                ContentLimits.Check(
                    path,
                    "triangle corners after instancing",
                    corners += primitive.Indices.Length,
                    ContentLimits.ModelNumbers);
                foreach (int index in primitive.Indices)
                {
                    var point = PortableMath.Transform(primitive.Positions[index], matrices[^1]);
                    (min, max) = (Vector3.Min(min, point), Vector3.Max(max, point));
                }
            }
        }

        (min, max) = corners == 0 ? default : (min, max);
        var facts = new JsonObject
        {
            ["kind"] = "model",
            ["triangles"] = corners / 3,
            ["min"] = Numbers(min),
            ["max"] = Numbers(max),
            ["nodes"] = model.Nodes.Count,
            ["materials"] = model.Materials.Count,
            ["textures"] = model.Images.Count,
            ["skins"] = model.Skins.Count,
            ["animations"] = model.Clips.Count,
            ["clips"] = InspectReaders.Texts(model.Clips.Select(clip => clip.Name)),
        };
        return new Inspection(facts, () => Draw(files.Read, InspectFiles.FromRoot(path), min, max))
        {
            Warnings = model.Warnings,
        };
    }

    /// <summary>
    /// Instances the model as a game would, scaled to fit before a camera that looks down on a corner of it.
    /// </summary>
    private static Image Draw(FileSource files, string path, Vector3 min, Vector3 max)
    {
        using var app =
            new App(new AppOptions { Content = files, Size = new Vector2I(512, 512), Log = TextWriter.Null });
        app.Start();
        float scale = PortableMath.Length(max - min) is > 0 and < float.PositiveInfinity and var span ? 2 / span : 1;
        var stand = app.Tree.Root.AddChild("Stand")
            .Set(new Transform3D { Position = (min + max) * (-scale / 2), Scale = new Vector3(scale) });
        stand.Spawn(app.Assets.Load<Scene>(path));
        var view = app.Tree.Root.AddChild("View").Set(new Transform3D { Rotation = new Vector3(-25, 35, 0) });
        view.AddChild("Camera").Set(new Transform3D { Position = new Vector3(0, 0, 2.2f) }).Set(new Camera3D());
        view.AddChild("Light").Set(new Transform3D { Rotation = new Vector3(-20, -20, 0) })
            .Set(new Light3D { Kind = LightKind.Directional });
        view.Set(new SceneEnvironment { Background = new Color(0.3f, 0.35f, 0.42f) });
        app.Draw();
        return app.Screen.Screenshot();
    }

    private static JsonArray Numbers(Vector3 vector) =>
        [.. new[] { vector.X, vector.Y, vector.Z }.Select(number =>
            (JsonNode)JsonValue.Create(float.IsFinite(number) ? number : 0))];
}
