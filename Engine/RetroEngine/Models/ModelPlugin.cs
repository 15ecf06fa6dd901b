using RetroEngine.Raster;

namespace RetroEngine;

/// <summary>Models as scenes and as single meshes, with their skins and morphs.</summary>
internal sealed class ModelPlugin : IPlugin
{
    private const int MostMergedVertices = 4_000_000;

    public void Build(App app)
    {
        app.GetService<SceneLoader>()
            .AddImporter((scene, file) => new ModelScene(scene, file).Build(), [.. ModelImporter.Extensions]);
        app.Assets.AddLoader(LoadAsOneMesh, [.. ModelImporter.Extensions]);
        app.AddSystem(Phase.Start, Skin.BindAll);
        app.AddSystem(Phase.TickEnd, Skin.BindAll, order: int.MinValue);
        app.AddSystem(Phase.Draw, Skin.DeformAll, DrawOrder.Clear - 1);
    }

    /// <summary>Every triangle of a model at rest, with each material's colour in its vertices.</summary>
    private static MeshGeometry LoadAsOneMesh(AssetContext file)
    {
        var model = ModelImporter.Import(file, file.Path);
        var (positions, normals, texCoords, colors) =
            (new List<Vector3>(), new List<Vector3>(), new List<Vector2>(), new List<Vector4>());
        var (indices, places) = (new List<int>(), new List<Matrix4x4>());
        foreach (var node in model.Nodes)
        {
            var place = PortableMath.Compose(node.Translation, node.Rotation, node.Scale);
            places.Add(place = node.Parent < 0 ? place : PortableMath.Multiply(place, places[node.Parent]));
            var (x, y, z) = (place.X.AsVector3(), place.Y.AsVector3(), place.Z.AsVector3());
            var (acrossX, acrossY, acrossZ) =
                (PortableMath.Cross(y, z), PortableMath.Cross(z, x), PortableMath.Cross(x, y));
            float handedness = PortableMath.Dot(x, acrossX) < 0 ? -1 : 1;
            foreach (var part in ModelScene.TrianglesOf(model, node))
            {
                int first = positions.Count;
                var tint = part.Material < 0 ? Vector4.One : model.Materials[part.Material].Color;
                indices.AddRange(
                    (handedness < 0 ? part.Indices.Reverse() : part.Indices).Select(index => first + index));
                positions.AddRange(part.Positions.Select(position => PortableMath.Transform(position, place)));
                normals.AddRange(part.Normals.Select(n =>
                    PortableMath.Normalize((acrossX * n.X) + (acrossY * n.Y) + (acrossZ * n.Z)) * handedness));
                texCoords.AddRange(part.TexCoords.Length > 0 ? part.TexCoords : new Vector2[part.Positions.Length]);
                colors.AddRange(part.Positions.Select((_, i) => part.Colors.Length > 0 ? part.Colors[i] * tint : tint));
                if (positions.Count > MostMergedVertices)
                {
                    throw new ContentException(
                        file.Path,
                        $"as one mesh the model has over {MostMergedVertices} vertices; instance it instead");
                }
            }
        }

        return new MeshGeometry([.. positions], [.. indices], [.. normals], [.. texCoords], [.. colors]);
    }
}
