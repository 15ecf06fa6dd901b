namespace RetroEngine;

/// <summary>Lets a child be looked up by a slice of a path, so that finding a node allocates nothing.</summary>
internal sealed class ChildKeys
    : IEqualityComparer<(Entity Parent, string Name)>,
    IAlternateEqualityComparer<ChildKeys.Probe, (Entity Parent, string Name)>
{
    public bool Equals((Entity Parent, string Name) x, (Entity Parent, string Name) y) =>
        x.Parent == y.Parent && x.Name == y.Name;

    public bool Equals(Probe probe, (Entity Parent, string Name) key) =>
        probe.Parent == key.Parent && probe.Name.SequenceEqual(key.Name);

    public int GetHashCode((Entity Parent, string Name) key) => GetHashCode(new Probe(key.Parent, key.Name));

    public int GetHashCode(Probe probe) => HashCode.Combine(probe.Parent, string.GetHashCode(probe.Name));

    public (Entity Parent, string Name) Create(Probe probe) => (probe.Parent, probe.Name.ToString());

    internal readonly ref struct Probe(Entity parent, ReadOnlySpan<char> name)
    {
        public Entity Parent { get; } = parent;

        public ReadOnlySpan<char> Name { get; } = name;
    }
}
