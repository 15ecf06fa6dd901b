using System.Text.Json;

namespace RetroEngine;

/// <summary>How the names of components, fields and values are spelled and matched.</summary>
internal sealed class Names : IEqualityComparer<string>
{
    /// <summary>Ignores letter case and underscores, so that uv_scale, UvScale and UV_SCALE are one name.</summary>
    public static readonly Names Loose = new();

    public static string SnakeCase(string name) => JsonNamingPolicy.SnakeCaseLower.ConvertName(name);

    public bool Equals(string? x, string? y) =>
        x == y || string.Equals(Bare(x), Bare(y), StringComparison.OrdinalIgnoreCase);

    public int GetHashCode(string name)
    {
        int hash = 0;
        foreach (char letter in name)
        {
            hash = letter == '_' ? hash : (hash * 31) + char.ToUpperInvariant(letter);
        }

        return hash;
    }

    private static string? Bare(string? name) => name?.Replace("_", "", StringComparison.Ordinal);
}
