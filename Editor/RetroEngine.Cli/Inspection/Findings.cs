using System.Text.Json.Nodes;

namespace RetroEngine.Cli;

/// <summary>What an importer made of a file, and how to draw it.</summary>
internal sealed record Findings(JsonObject Facts, Func<Image> Draw)
{
    public List<Fault> Warnings { get; init; } = [];

    /// <summary>A fact that is a list of names.</summary>
    public static JsonArray Names(IEnumerable<string> names) => [.. names.Select(name => (JsonNode)name)];
}
