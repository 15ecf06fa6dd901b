using System.Text;

namespace RetroEngine.Lua.Tests;

public sealed class NamingTests
{
    // Lua's own idioms, and shorthands for several steps in C#. The methods of vectors and math are Lua's alone too.
    private static readonly string[] LuaOnly =
    [
        "Node:after", "Node:every", "Node:start", "Tween:await", "canvas.target", "mods.version_of", "saves.clear",
        "tiles.find_path", "tree.count_in_group", "tree.first_in_group",
    ];

    // The tables that do not stand for just the app's property of their name.
    private static readonly Dictionary<string, Type[]> Owners = new()
    {
        ["app"] = [typeof(App)],
        ["Node"] = [typeof(Node)],
        ["Tween"] = [typeof(Tween)],
        ["saves"] = [typeof(Saves), typeof(SaveData)],
        ["tiles"] = [typeof(TileLayer)],
    };

    [Fact]
    public void Each_function_has_a_public_member_of_its_name_in_CSharp_or_is_listed()
    {
        var inTables = EngineApi.Table.Modules
            .Where(module => module.Name is not (ApiTable.Globals or ApiTable.VectorClass or "math"))
            .SelectMany(module => module.Entries.Select(entry => (Table: module.Name, module.Prefix, entry.Name)));
        var ofTweens = Record("Tween").Names.Select(name => (Table: "Tween", Prefix: "Tween:", Name: name));

        var withoutTwin = inTables.Concat(ofTweens)
            .Where(function => !TypesOf(function.Table).SelectMany(LuaNamesOf).Contains(function.Name))
            .Select(function => function.Prefix + function.Name);

        Assert.Equal(LuaOnly, withoutTwin.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Filter", typeof(PhysicsFilter))]
    [InlineData("Hit", typeof(Hit2D))]
    [InlineData("Hit", typeof(Hit3D))]
    public void The_keys_of_a_table_are_the_properties_of_its_struct(string record, Type type)
    {
        Assert.Empty(Record(record).Names.Except(LuaNamesOf(type)));
    }

    [Theory]
    [InlineData("SoundOptions", nameof(Audio.Play))]
    [InlineData("PlacedSoundOptions", nameof(Audio.PlayAt))]
    public void Options_are_the_optional_parameters(string record, string method)
    {
        var parameters = typeof(Audio).GetMethods().First(overload => overload.Name == method).GetParameters();

        Assert.Equal(parameters.Where(each => each.IsOptional).Select(each => each.Name), Record(record).Names);
    }

    [Fact]
    public void No_field_of_a_component_is_a_keyword_but_the_end_of_fog()
    {
        using var game = ScriptedGame.Of("function ready(self) print(self.Fog['end']) end", "Fog = { end = 7 }");

        var keywords = game.App.Components.All
            .SelectMany(type => PathsOf(type.Name, type.Fields))
            .Where(path => SourceProbe.SyntaxErrorOf(Encoding.UTF8.GetBytes($"return {path}"), "") is not null);

        Assert.Equal(["Fog.end"], keywords);
        Assert.Equal(["7.0"], game.Tick().Printed);
    }

    private static ApiRecord Record(string name) => EngineApi.Table.Records.Single(record => record.Name == name);

    private static IEnumerable<string> PathsOf(string owner, IEnumerable<Field> fields) => fields.SelectMany(field =>
        PathsOf($"{owner}.{field.Name}", (field.Type.Item ?? field.Type).Fields).Prepend($"{owner}.{field.Name}"));

    /// <summary>The types of the app's properties that a table stands for; one serves both 2D and 3D.</summary>
    private static IEnumerable<Type> TypesOf(string table) => Owners.GetValueOrDefault(table)
        ?? typeof(App).GetMethods().Concat(typeof(AppExtensions).GetMethods())
            .Where(getter => WithoutDimension(getter.Name).Equals($"get_{table}", StringComparison.OrdinalIgnoreCase))
            .Select(getter => Nullable.GetUnderlyingType(getter.ReturnType) ?? getter.ReturnType);

    private static IEnumerable<string> LuaNamesOf(Type type)
    {
        foreach (var method in type.GetMethods().Where(method => !method.IsSpecialName))
        {
            yield return Names.SnakeCase(method.Name);
        }

        foreach (var property in type.GetProperties())
        {
            string name = Names.SnakeCase(WithoutDimension(property.Name));
            bool isQuestion = name.StartsWith("is_", StringComparison.Ordinal);
            bool isIndexer = property.GetIndexParameters().Length > 0;
            string getter = type == typeof(Node) && !isQuestion ? $"get_{name}" : name;
            string setter = $"set_{(isQuestion ? name["is_".Length..] : name)}";
            yield return isIndexer ? "get" : getter;
            if (property.SetMethod is { IsPublic: true })
            {
                yield return isIndexer ? "set" : setter;
            }
        }
    }

    private static string WithoutDimension(string name) => name is [.., '2' or '3', 'D'] ? name[..^2] : name;
}
