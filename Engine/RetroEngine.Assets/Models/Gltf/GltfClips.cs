namespace RetroEngine.Assets;

/// <summary>
/// Reads a glTF document's animations. SharpGLTF hands out keys one boxed array at a time and hides their accessors,
/// so the JSON names them here.
/// </summary>
internal sealed class GltfClips(GltfDocument document, GltfAccessors accessors, GltfNodes nodes, ModelData model)
{
    public ModelClip Read(DataNode json, int index)
    {
        string name = json.Text("name");
        var channels = json.Items("channels").Select(channel => ReadChannel(channel, json)).OfType<ModelChannel>();
        return new ModelClip(name.Length > 0 ? name : $"Animation{index}", [.. channels]);
    }

    private static ModelProperty? PropertyOf(DataNode target) => target.Text("path") switch
    {
        "translation" => ModelProperty.Translation,
        "rotation" => ModelProperty.Rotation,
        "scale" => ModelProperty.Scale,
        "weights" => ModelProperty.MorphWeights,
        _ => null,
    };

    private static ModelInterpolation InterpolationOf(DataNode sampler) => sampler.Text("interpolation") switch
    {
        "STEP" => ModelInterpolation.Step,
        "CUBICSPLINE" => ModelInterpolation.CubicSpline,
        _ => ModelInterpolation.Linear,
    };

    /// <summary>Gives null for a channel that changes nothing in the model.</summary>
    private ModelChannel? ReadChannel(DataNode channel, DataNode animation)
    {
        var target = channel.Required("target");
        if (PropertyOf(target) is not { } property
            || target["node"] is null
            || !nodes.Numbers.TryGetValue(document.Root.LogicalNodes[target.Int("node")], out int node))
        {
            return null;
        }

        int width = property switch
        {
            ModelProperty.Rotation => 4,
            ModelProperty.MorphWeights => model.Nodes[node].MorphWeights.Length,
            _ => 3,
        };
        var sampler = animation.Items("samplers")[channel.Int("sampler")];
        float[] times = accessors.Scalars(document.Root.LogicalAccessors[sampler.Int("input")]);
        float[] values = accessors.Flat(document.Root.LogicalAccessors[sampler.Int("output")]);
        accessors.Spend(times.Length);
        if (width == 0 || times.Length == 0)
        {
            return null;
        }

        var interpolation = InterpolationOf(sampler);
        int keySize = interpolation == ModelInterpolation.CubicSpline ? 3 * width : width;
        bool isInOrder = times.Zip(times.Skip(1)).All(pair => pair.First <= pair.Second);
        return isInOrder && values.Length == (long)times.Length * keySize
            ? new ModelChannel(node, property, interpolation, width, times, values)
            : throw sampler.Fault("this animation's keys are out of order or incomplete; export the model again");
    }
}
