using Microsoft.CodeAnalysis;

namespace RetroEngine.Generators;

/// <summary>The expression that describes one component. Equal ones let the compiler skip the catalog.</summary>
internal sealed class Description(string name, string code, IReadOnlyList<Diagnostic> problems)
    : IEquatable<Description>
{
    public string Name { get; } = name;

    public string Code { get; } = code;

    public IReadOnlyList<Diagnostic> Problems { get; } = problems;

    public bool Equals(Description? other) => Code == other?.Code && Problems.SequenceEqual(other.Problems);

    public override bool Equals(object? obj) => Equals(obj as Description);

    public override int GetHashCode() => Code.GetHashCode();
}
