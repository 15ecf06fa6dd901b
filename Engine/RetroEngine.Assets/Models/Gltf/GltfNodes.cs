using SharpGLTF.Schema2;

namespace RetroEngine.Assets;

/// <summary>Adds the nodes of a glTF document's default scene to a model, each after its parent.</summary>
internal sealed class GltfNodes(GltfDocument document, ModelData model)
{
    private readonly Dictionary<Node, int> _numbers = [];

    /// <summary>The model's number for each node that it has.</summary>
    public IReadOnlyDictionary<Node, int> Numbers => _numbers;

    public void AddAll()
    {
        var root = document.Root;
        var children = root.LogicalNodes.SelectMany(node => node.VisualChildren).ToHashSet();
        var tops = root.LogicalNodes.Where(node => !children.Contains(node)).ToList();
        var scene = root.DefaultScene ?? (root.LogicalScenes.Count > 0 ? root.LogicalScenes[0] : null);

        // Some exporters list a node's children in the scene as well, even before the node.
        foreach (var node in (scene?.VisualChildren ?? tops).OrderBy(children.Contains))
        {
            if (!_numbers.ContainsKey(node))
            {
                Add(node, parent: -1, depth: 0, isShown: true);
            }
        }

        AddSkeletons(tops);
    }

    /// <summary>A skeleton may stand outside the scene.</summary>
    private void AddSkeletons(List<Node> tops)
    {
        var joints = document.Root.LogicalSkins.SelectMany(skin => skin.Joints).ToHashSet();
        var visited = new HashSet<Node>();
        bool HasJoint(Node node, int depth)
        {
            if (joints.Contains(node))
            {
                return true;
            }

            bool isNew = visited.Add(node);
            return isNew
                && depth < ContentLimits.ModelNesting
                && node.VisualChildren.Any(child => HasJoint(child, depth + 1));
        }

        foreach (var node in tops.Where(node => !_numbers.ContainsKey(node) && HasJoint(node, 0)))
        {
            Add(node, parent: -1, depth: 0, isShown: false);
        }
    }

    private void Add(Node node, int parent, int depth, bool isShown)
    {
        int index = node.LogicalIndex;
        var json = document.Json.Items("nodes")[index];
        ContentLimits.Check(json.Location, "levels of nested nodes", depth, ContentLimits.ModelNesting);
        int number = model.Nodes.Count;
        if (!_numbers.TryAdd(node, number))
        {
            throw json.Fault($"node {index} has two parents or is its own ancestor; export the model again");
        }

        var local = node.LocalTransform;
        var (translation, rotation, scale) = local.IsMatrix
            ? ImportMath.Decompose(local.Matrix)
            : (local.Translation, ImportMath.Unit(local.Rotation), local.Scale);
        var placed = new ModelNode(string.IsNullOrEmpty(node.Name) ? $"Node{index}" : node.Name, parent)
        {
            Translation = translation,
            Rotation = rotation,
            Scale = scale,
        };
        model.Nodes.Add(isShown && node.Mesh is not null ? WithMesh(placed, node, json) : placed);
        foreach (var child in node.VisualChildren)
        {
            Add(child, number, depth + 1, isShown);
        }
    }

    private ModelNode WithMesh(ModelNode placed, Node node, DataNode json)
    {
        int mesh = node.Mesh.LogicalIndex;
        float[] weights = json["weights"] is null ? [.. node.Mesh.MorphWeights] : json.Floats("weights");
        Array.Resize(ref weights, model.Meshes[mesh].MorphNames.Length);
        return placed with { Mesh = mesh, Skin = node.Skin?.LogicalIndex ?? -1, MorphWeights = weights };
    }
}
