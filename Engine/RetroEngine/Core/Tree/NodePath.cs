namespace RetroEngine;

/// <summary>
/// The way to a node: from the one that holds the path ("Head", "../Door", "."), or from the scene's root
/// ("/Player"). As a component's field, it is checked when its scene loads.
/// </summary>
/// <param name="text">The path.</param>
public readonly struct NodePath(string? text) : IEquatable<NodePath>
{
    /// <summary>The path as it was written.</summary>
    public string Text => text ?? "";

    /// <summary>Whether it leads nowhere.</summary>
    public bool IsEmpty => Text.Length == 0;

    internal bool IsAbsolute => Text.StartsWith('/');

    /// <summary>Reads text as a path.</summary>
    public static implicit operator NodePath(string? text) => new(text);

    /// <summary>Whether two paths are written alike.</summary>
    public static bool operator ==(NodePath a, NodePath b) => a.Equals(b);

    /// <summary>Whether two paths are written differently.</summary>
    public static bool operator !=(NodePath a, NodePath b) => !a.Equals(b);

    /// <inheritdoc/>
    public bool Equals(NodePath other) => Text == other.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is NodePath other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => Text;
}
