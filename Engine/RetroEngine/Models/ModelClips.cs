namespace RetroEngine;

/// <summary>Turns a model's animations into clips, which repeat unless a scene says otherwise.</summary>
internal sealed class ModelClips(ModelData model, List<string> paths, ComponentRegistry components)
{
    private readonly FieldPath _position = FieldPath.Parse("Transform3D.position", components, default);
    private readonly FieldPath _scale = FieldPath.Parse("Transform3D.scale", components, default);

    public Clip[] Convert()
    {
        // Whatever another clip moves, each clip holds at rest, or it would keep the pose of the one before.
        var resting = model.Clips.SelectMany(clip => clip.Channels).DistinctBy(Target).Select(AtRest).ToList();
        return [.. model.Clips.Select(clip => new Clip(
            clip.Name,
            clip.Seconds,
            LoopMode.Repeat,
            [.. clip.Channels.UnionBy(resting, Target).SelectMany(Tracks)],
            []))];
    }

    private static (int, ModelProperty) Target(ModelChannel channel) => (channel.Node, channel.Property);

    /// <summary>Some of the numbers of each key: 1 picks a spline's value, and 0 and 2 its slopes.</summary>
    private static Vector4[] Keys(ModelChannel channel, int firstLane, int lanes, params int[] runs)
    {
        int runsAKey = channel.Interpolation == ModelInterpolation.CubicSpline ? 3 : 1;
        return [.. Enumerable.Range(0, channel.Times.Length).SelectMany(key => runs.Select(run =>
        {
            Span<float> numbers = stackalloc float[4];
            channel.Values.AsSpan((((key * runsAKey) + (run % runsAKey)) * channel.Width) + firstLane, lanes)
                .CopyTo(numbers);
            return new Vector4(numbers);
        }))];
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
            var keys = new Keyframes(channel.Times, Keys(channel, first, lanes, 1))
            {
                Ease = channel.Interpolation == ModelInterpolation.Step ? Ease.Step : Ease.Linear,
                Slopes = channel.Interpolation == ModelInterpolation.CubicSpline
                    ? Keys(channel, first, lanes, 0, 2)
                    : null,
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
