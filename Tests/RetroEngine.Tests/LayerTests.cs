using System.Text.RegularExpressions;

namespace RetroEngine.Tests;

/// <summary>Holds the engine's folders to the order that docs/architecture.md lists them in.</summary>
public sealed partial class LayerTests
{
    private static readonly string Source = Repository.PathOf("Engine/RetroEngine");

    private static readonly List<string> Layers = ReadLayers();

    [Fact]
    public void Every_folder_is_a_listed_layer() => Assert.Equal(
        Directory.GetDirectories(Source).Select(Path.GetFileName).Except(["bin", "obj"]).Order(),
        Layers.Order());

    [Fact]
    public void A_layer_uses_only_those_before_it()
    {
        var layerOf = FindLayersOfTypes();
        var upwards =
            from type in typeof(App).Assembly.GetTypes()
            let user = Outermost(type)
            where layerOf.ContainsKey(user)
            from used in TypeUses.Of(type).Where(used => used.Assembly == type.Assembly).Select(Outermost)
            where layerOf.GetValueOrDefault(used) > layerOf[user]
            select $"{Layers[layerOf[user]]}/{user} uses {Layers[layerOf[used]]}/{used}";
        Assert.True(layerOf.Count > 300, "the scan has lost the engine's types");
        Assert.Empty(upwards.Distinct().Order());
    }

    private static List<string> ReadLayers()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/architecture.md"));
        string section = page.Split("## Layers")[1].Split("\n## ")[0];
        return [.. LayerRow().Matches(section).Select(row => row.Groups[1].Value)];
    }

    // A partial type that features add to, such as Node, belongs to no one layer.
    private static Dictionary<string, int> FindLayersOfTypes()
    {
        var declarations =
            from layer in Layers.Index()
            from file in Directory.GetFiles(Path.Join(Source, layer.Item), "*.cs", SearchOption.AllDirectories)
            from declaration in TypeDeclaration().Matches(File.ReadAllText(file))
            select (Name: declaration.Groups[1].Value, Layer: layer.Index);
        return declarations.Distinct()
            .GroupBy(declaration => declaration.Name)
            .Where(places => places.Count() == 1)
            .ToDictionary(places => places.Key, places => places.Single().Layer);
    }

    private static string Outermost(Type type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : type.Name.Split('`')[0];

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex LayerRow();

    [GeneratedRegex(
        @"^(?:public|internal)[a-z ]* (?:class|struct|enum|interface|record) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();
}
