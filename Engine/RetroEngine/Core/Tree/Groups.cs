namespace RetroEngine;

/// <summary>The groups that a node is in, by which systems and scripts find it.</summary>
[Component(IsModifier = true)]
public struct Groups()
{
    /// <summary>The names of the groups.</summary>
    public string[] Names = [];

    internal readonly bool Contains(string group) => Names.AsSpan().Contains(group);
}
