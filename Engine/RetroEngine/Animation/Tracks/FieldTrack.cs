namespace RetroEngine;

/// <summary>Animates a described field that is made of numbers.</summary>
internal sealed class FieldTrack(NodePath node, FieldPath path, Keyframes frames) : Track(node, frames)
{
    /// <summary>The track that plays a written one, which has at least one key.</summary>
    public static Track Compile(AnimationTrack track, App app, SourceLocation fallback)
    {
        var location = track.Keys[0].Value?.Location is { File.Length: > 0 } known ? known : fallback;
        var path = FieldPath.Parse(track.Field ?? "", app.Components, location);
        var keys = track.Keys.OrderBy(key => key.Time).ToArray();
        float[] times = Array.ConvertAll(keys, key => key.Time);
        var values = Array.ConvertAll(
            keys, key => key.Value ?? throw new ContentException(location, $"a key of {track.Field} has no value"));
        if (path.Lanes == 0)
        {
            var setters = Array.ConvertAll(values, value => path.Field.Prepare(value, app.Assets));
            return new ValueTrack(track.Node, path, times, setters);
        }

        var numbers = Array.ConvertAll(values, value => path.Numbers(value, app.Assets));
        return new FieldTrack(track.Node, path, new Keyframes(times, numbers) { Ease = track.Ease });
    }

    public override bool AppliesTo(Node target) => path.Component.IsOn(target);

    public override Vector4 Get(Node target) => path.Get(target);

    public override void Set(Node target, Vector4 value) => path.Set(target, value);

    public override Vector4 Blend(Vector4 from, Vector4 to, float amount) =>
        path.Blends ? base.Blend(from, to, amount) : Step(from, to, amount);
}
