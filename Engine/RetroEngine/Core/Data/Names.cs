using System.Text.Json;

namespace RetroEngine;

/// <summary>How the names of components, fields and values are spelled and matched.</summary>
internal sealed class Names : IEqualityComparer<string>
{
    /// <summary>Ignores letter case and underscores, so that uv_scale, UvScale and UV_SCALE are one name.</summary>
    public static readonly Names Loose = new();

    /// <summary>A C# name as files and scripts spell it: UvScale is uv_scale, and Gravity2D is gravity_2d.</summary>
    public static string SnakeCase(string name)
    {
        // The policy keeps a digit with the word before it, which gives gravity2_d.
        string words = JsonNamingPolicy.SnakeCaseLower.ConvertName(name) + "_";
        return words
            .Replace("2_d_", "_2d_", StringComparison.Ordinal)
            .Replace("3_d_", "_3d_", StringComparison.Ordinal)[..^1];
    }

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
