using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Turns a glTF document's default scene, skins and animations into <see cref="ModelData"/>.</summary>
internal sealed class GltfReader
{
    private readonly ModelData _model = new();
    private readonly Dictionary<Node, int> _numbers = [];
    private readonly GltfDocument _document;
    private readonly GltfAccessors _accessors;

    private GltfReader(IFileReader files, string path)
    {
        (_document, _accessors) = (new GltfDocument(files, path), new GltfAccessors(path));
        var root = _document.Root;
        var materials = new GltfMaterials(files, _document, _accessors, new ModelTextures(files, _model));
        var meshes = new GltfMeshes(_accessors, materials);
        _model.Materials.AddRange(root.LogicalMaterials.Select(materials.Read));
        _model.Meshes.AddRange(root.LogicalMeshes.Zip(_document.Json.Items("meshes"), meshes.Read));
        AddNodes(root);
        _model.Skins.AddRange(root.LogicalSkins.Zip(_document.Json.Items("skins"), ReadSkin));
        _model.Clips.AddRange(_document.Json.Items("animations").Select(ReadClip));
        CheckJoints();
    }

    public static ModelData Read(IFileReader files, string path) =>
        LibraryGuard.Run(path, "glTF model", () => new GltfReader(files, path)._model);

    private void AddNodes(ModelRoot root)
    {
        var children = root.LogicalNodes.SelectMany(node => node.VisualChildren).ToHashSet();
        var tops = root.LogicalNodes.Where(node => !children.Contains(node)).ToList();
        var scene = root.DefaultScene ?? (root.LogicalScenes.Count > 0 ? root.LogicalScenes[0] : null);
        foreach (var node in scene?.VisualChildren.Distinct() ?? tops)
        {
            // Some exporters list a node's children in the scene as well.
            if (!_numbers.ContainsKey(node))
            {
                AddNode(node, -1, 0, shown: true);
            }
        }

        // A skeleton may stand outside the scene.
        var joints = root.LogicalSkins.SelectMany(skin => skin.Joints).ToHashSet();
        var visited = new HashSet<Node>();
        bool HasJoint(Node node, int depth) => joints.Contains(node) || (depth < ContentLimits.ModelNesting
            && visited.Add(node) && node.VisualChildren.Any(child => HasJoint(child, depth + 1)));
        foreach (var node in tops.Where(node => !_numbers.ContainsKey(node) && HasJoint(node, 0)))
        {
            AddNode(node, -1, 0, shown: false);
        }
    }

    private void AddNode(Node node, int parent, int depth, bool shown)
    {
        var json = _document.Json.Items("nodes")[node.LogicalIndex];
        ContentLimits.Check(json.Location, "levels of nested nodes", depth, ContentLimits.ModelNesting);
        int number = _model.Nodes.Count;
        if (!_numbers.TryAdd(node, number))
        {
            throw json.Fault(
                $"node {node.LogicalIndex} has two parents or is its own ancestor; export the model again");
        }

        var local = node.LocalTransform;
        var (translation, rotation, scale) = local.IsMatrix
            ? ModelMath.Decompose(local.Matrix)
            : (local.Translation, ModelMath.Unit(local.Rotation), local.Scale);
        int mesh = shown ? node.Mesh?.LogicalIndex ?? -1 : -1;
        float[] weights = mesh < 0
            ? []
            : [.. json["weights"] is null ? node.Mesh!.MorphWeights : json.Floats("weights")];
        Array.Resize(ref weights, mesh < 0 ? 0 : _model.Meshes[mesh].MorphNames.Length);
        _model.Nodes.Add(new ModelNode(string.IsNullOrEmpty(node.Name) ? $"Node{node.LogicalIndex}" : node.Name, parent)
        {
            Translation = translation,
            Rotation = rotation,
            Scale = scale,
            Mesh = mesh,
            Skin = mesh < 0 ? -1 : node.Skin?.LogicalIndex ?? -1,
            MorphWeights = weights,
        });
        foreach (var child in node.VisualChildren)
        {
            AddNode(child, number, depth + 1, shown);
        }
    }

    private ModelSkin ReadSkin(Skin skin, DataNode json)
    {
        int[] joints = [.. skin.Joints.Select(joint => _numbers[joint])];
        var matrices = _accessors.Matrices(skin.GetInverseBindMatricesAccessor());
        matrices = matrices.Length == 0 ? [.. joints.Select(_ => Matrix4x4.Identity)] : matrices;
        return matrices.Length >= joints.Length
            ? new ModelSkin(joints, matrices[..joints.Length])
            : throw json.Fault("this skin has more joints than matrices; export the model again");
    }

    private void CheckJoints()
    {
        foreach (var (mesh, skin) in _model.Nodes.Where(node => node.Skin >= 0).Select(node => (node.Mesh, node.Skin))
            .Distinct())
        {
            var count = new Vector4(_model.Skins[skin].Joints.Length);
            if (_model.Meshes[mesh].Primitives.SelectMany(primitive => primitive.Joints)
                .Any(joint => Vector4.GreaterThanOrEqualAny(joint, count) || Vector4.LessThanAny(joint, Vector4.Zero)))
            {
                throw _accessors.Fault($"mesh {mesh} uses a joint that its skin does not have");
            }
        }
    }

    // SharpGLTF hands out keys one boxed array at a time and hides their accessors, so the JSON names them here.
    private ModelClip ReadClip(DataNode json, int index)
    {
        var clip = new ModelClip(json.Text("name") is { Length: > 0 } name ? name : $"Animation{index}", []);
        foreach (var channel in json.Items("channels"))
        {
            var target = channel.Required("target");
            int kind = Array.IndexOf(["translation", "rotation", "scale", "weights"], target.Text("path"));
            if (kind < 0 || target["node"] is null
                || !_numbers.TryGetValue(_document.Root.LogicalNodes[target.Int("node")], out int node))
            {
                continue;
            }

            var property = (ModelProperty)kind;
            var sampler = json.Items("samplers")[channel.Int("sampler")];
            var interpolation = sampler.Text("interpolation") switch
            {
                "STEP" => ModelInterpolation.Step,
                "CUBICSPLINE" => ModelInterpolation.CubicSpline,
                _ => ModelInterpolation.Linear,
            };
            int width = property switch
            {
                ModelProperty.Rotation => 4,
                ModelProperty.MorphWeights => _model.Nodes[node].MorphWeights.Length,
                _ => 3,
            };
            float[] times = _accessors.Scalars(_document.Root.LogicalAccessors[sampler.Int("input")]);
            float[] values = _accessors.Flat(_document.Root.LogicalAccessors[sampler.Int("output")]);
            _accessors.Spend(times.Length);
            if (width == 0 || times.Length == 0)
            {
                continue;
            }

            if (values.Length != (long)times.Length * width * (interpolation == ModelInterpolation.CubicSpline ? 3 : 1)
                || times.Zip(times.Skip(1)).Any(pair => pair.Second < pair.First))
            {
                throw sampler.Fault("this animation's keys are out of order or incomplete; export the model again");
            }

            clip.Channels.Add(new ModelChannel(node, property, interpolation, width, times, values));
        }

        return clip;
    }
}
