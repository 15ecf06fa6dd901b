using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>One described field. The members that take a node serve the fields of components.</summary>
internal abstract class Field
{
    public required string Name { get; init; }

    public required string Summary { get; init; }

    /// <summary>Whether systems fill it in, so that scene files and the inspector leave it alone.</summary>
    public required bool IsState { get; init; }

    public required double Min { get; init; }

    public required double Max { get; init; }

    public abstract FieldType Type { get; }

    public abstract DataValue Default { get; }

    public abstract DataValue GetValue(Node node);

    /// <summary>Sets the field as a scene file would; a bad value is a <see cref="ContentException"/>.</summary>
    public abstract void SetValue(Node node, DataValue value);

    /// <summary>
    /// Reads a value as <see cref="SetValue"/> would, and returns the numbers that make it up, if any.
    /// </summary>
    public abstract Vector4 Check(DataValue value, AssetStore assets);

    /// <summary>Reads a value once, and returns what sets it on a node any number of times.</summary>
    public abstract Action<Node> Prepare(DataValue value, AssetStore assets);

    /// <summary>
    /// Reads one of the <see cref="FieldType.Lanes"/> numbers that make up the field, without allocating.
    /// </summary>
    public abstract double GetLane(Node node, int lane);

    /// <summary>Writes one of those numbers, held within the field's limits.</summary>
    public abstract void SetLane(Node node, int lane, double value);
}
