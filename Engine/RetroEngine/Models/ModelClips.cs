namespace RetroEngine;

/// <summary>Turns a model's animations into clips, which repeat unless a scene says otherwise.</summary>
internal sealed class ModelClips(ModelData model, List<string> paths, ComponentRegistry components)
{
    // The slope in, the value and the slope out.
    private const int RunsInSplineKey = 3;

    private readonly FieldPath _position = FieldPath.Parse("Transform3D.position", components, default);
    private readonly FieldPath _scale = FieldPath.Parse("Transform3D.scale", components, default);

    public Clip[] Convert()
    {
        // Whatever another clip moves, each clip holds at rest, or it would keep the pose of the one before.
        var resting = model.Clips.SelectMany(clip => clip.Channels).DistinctBy(Target).Select(AtRest).ToList();
        return [.. model.Clips.Select(clip =>
        {
            Track[] tracks = [.. clip.Channels.UnionBy(resting, Target).SelectMany(Tracks)];
            return new Clip(clip.Name, clip.Seconds, LoopMode.Repeat, tracks, []);
        })];
    }

    private static (int Node, ModelProperty Property) Target(ModelChannel channel) => (channel.Node, channel.Property);

    /// <summary>Some lanes of each key's value.</summary>
    private static Vector4[] ValuesOf(ModelChannel channel, int firstLane, int lanes) =>
        [.. channel.Times.Select((_, key) =>
            Read(channel, IsSpline(channel) ? (key * RunsInSplineKey) + 1 : key, firstLane, lanes))];

    /// <summary>Some lanes of the slopes into and out of each key of a spline.</summary>
    private static Vector4[] SlopesOf(ModelChannel channel, int firstLane, int lanes) =>
        [.. channel.Times.SelectMany((_, key) => new[]
        {
            Read(channel, key * RunsInSplineKey, firstLane, lanes),
            Read(channel, (key * RunsInSplineKey) + 2, firstLane, lanes),
        })];

    private static bool IsSpline(ModelChannel channel) => channel.Interpolation == ModelInterpolation.CubicSpline;

    private static Vector4 Read(ModelChannel channel, int run, int firstLane, int lanes)
    {
        Span<float> numbers = stackalloc float[4];
        channel.Values.AsSpan((run * channel.Width) + firstLane, lanes).CopyTo(numbers);
        return new Vector4(numbers);
    }

    private ModelChannel AtRest(ModelChannel channel)
    {
        var node = model.Nodes[channel.Node];
        float[] values = channel.Property switch
        {
            ModelProperty.Translation => [node.Translation.X, node.Translation.Y, node.Translation.Z],
            ModelProperty.Rotation => [node.Rotation.X, node.Rotation.Y, node.Rotation.Z, node.Rotation.W],
            ModelProperty.Scale => [node.Scale.X, node.Scale.Y, node.Scale.Z],
            _ => [.. Enumerable.Range(0, channel.Width).Select(node.MorphWeights.ElementAtOrDefault)],
        };
        return channel with { Interpolation = ModelInterpolation.Step, Times = [0], Values = values };
    }

    private IEnumerable<Track> Tracks(ModelChannel channel)
    {
        int lanes = channel.Property == ModelProperty.MorphWeights ? 1 : channel.Width;
        for (int first = 0; first < channel.Width; first += lanes)
        {
            var keys = new Keyframes(channel.Times, ValuesOf(channel, first, lanes))
            {
                Ease = channel.Interpolation == ModelInterpolation.Step ? Ease.Step : Ease.Linear,
                Slopes = IsSpline(channel) ? SlopesOf(channel, first, lanes) : null,
            };
            yield return channel.Property switch
            {
                ModelProperty.Translation => new FieldTrack(paths[channel.Node], _position, keys),
                ModelProperty.Scale => new FieldTrack(paths[channel.Node], _scale, keys),
                ModelProperty.Rotation => new OrientationTrack(paths[channel.Node], keys),
                _ => new MorphTrack(paths[channel.Node], first, keys),
            };
        }
    }
}
