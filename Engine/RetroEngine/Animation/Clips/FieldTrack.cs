namespace RetroEngine;

/// <summary>Animates a described field that is made of numbers.</summary>
internal sealed class FieldTrack(NodePath node, FieldPath path, Keyframes frames) : Track(node, frames)
{
    public static Track Compile(AnimationTrack track, App app, SourceLocation fallback)
    {
        var location = track.Keys[0].Value?.Location is { File.Length: > 0 } known ? known : fallback;
        var path = FieldPath.Parse(track.Field, app.Components, location);
        var keys = track.Keys.OrderBy(key => key.Time).ToArray();
        float[] times = [.. keys.Select(key => key.Time)];
        DataValue[] values = [.. keys.Select(key =>
            key.Value ?? throw new ContentException(new Fault(location, $"a key of {track.Field} has no value")))];
        Vector4[] numbers = [.. values.Select(value => path.Numbers(value, app.Assets))];
        return path.Lanes > 0
            ? new FieldTrack(track.Node, path, new Keyframes(times, numbers) { Ease = track.Ease })
            : new ValueTrack(
                track.Node, path, times, [.. values.Select(value => path.Field.Prepare(value, app.Assets))]);
    }

    public override bool AppliesTo(Node target) => path.Component.IsOn(target);

    public override Vector4 Get(Node target) => path.Get(target);

    public override void Set(Node target, Vector4 value) => path.Set(target, value);

    public override Vector4 Blend(Vector4 from, Vector4 to, float amount) =>
        path.Blends ? base.Blend(from, to, amount) : amount < 1 ? from : to;
}
