using System.Text;
using RetroEngine.Generated;

namespace RetroEngine.Lua;

/// <summary>Writes the API and an app's components as a definition file for the Lua language server.</summary>
internal sealed class LuaAnnotations
{
    private const string Preamble = """
        ---@meta
        -- Written by `retro annotations`. It gives editors completion; the game never runs it.

        ---@alias Color Vector|string
        """;

    private static readonly string[] VectorParts = ["x", "y", "z", "w", "r", "g", "b", "a", "width", "height"];
    private static readonly string[] VectorOperators = ["add", "sub", "mul", "div", "idiv"];

    private readonly StringBuilder _text = new();

    public static string Write(App app)
    {
        var writer = new LuaAnnotations();
        writer.Line(Preamble);
        foreach (var record in EngineApi.Table.Records)
        {
            writer.WriteRecord(record);
        }

        foreach (var component in app.Components.All)
        {
            writer.WriteComponent(component);
        }

        foreach (var module in EngineApi.Table.Modules)
        {
            writer.WriteModule(module, app);
        }

        return writer._text.ToString();
    }

    private static string TypeOf(FieldType type) => type.Kind switch
    {
        FieldKind.Bool => "boolean",
        FieldKind.Int => "integer",
        FieldKind.Float => "number",
        FieldKind.Text or FieldKind.Asset or FieldKind.NodePath => "string",
        FieldKind.Enum => string.Join('|', type.Choices.Select(choice => $"\"{choice}\"")),
        FieldKind.Color => "Color",
        FieldKind.List => $"({TypeOf(type.Item!)})[]",
        FieldKind.Struct => "table",
        FieldKind.Data => "any",
        _ => "Vector",
    };

    private void Line(string text) => _text.Append(text).Append('\n');

    private void WriteRecord(ApiRecord record)
    {
        Line($"\n---@class {record.Name}");
        foreach (var key in record.Keys)
        {
            Line($"---@field {key.Name} {key.Type} # {key.Summary}");
        }
    }

    private void WriteComponent(ComponentType component)
    {
        Line($"\n---{component.Summary}\n---@class Component.{component.Name}");
        foreach (var field in component.Fields)
        {
            Line($"---@field {field.Name} {TypeOf(field.Type)} # {field.Summary}");
        }
    }

    private void WriteModule(ApiModule module, App app)
    {
        if (module.Name is not (ApiTable.Globals or "math"))
        {
            Line($"\n---{module.Summary}");
            WriteClassHead(module, app);
            Line($"{(module.IsClass ? "local " : "")}{module.Name} = {{}}");
        }

        // The language server knows require itself, and would follow it into modules no longer if it were declared.
        foreach (var entry in module.Entries.Where(entry => entry.Name != "require"))
        {
            Line($"\n---{entry.Summary}");
            foreach (var (name, type) in entry.Parameters)
            {
                Line($"---@param {name} {type}");
            }

            foreach (string result in entry.Results.Split(", ", StringSplitOptions.RemoveEmptyEntries))
            {
                Line($"---@return {result}");
            }

            var names = entry.Parameters.Select(parameter => parameter.Name.TrimEnd('?'));
            Line($"function {module.Prefix}{entry.Name}({string.Join(", ", names)}) end");
        }
    }

    private void WriteClassHead(ApiModule module, App app)
    {
        if (module.Name == ApiTable.NodeClass)
        {
            Line("---@class Node\n---@field [string] any");
            foreach (var component in app.Components.All)
            {
                Line($"---@field {component.Name} Component.{component.Name}|table");
            }
        }
        else if (module.Name == ApiTable.VectorClass)
        {
            Line("---@class Vector");
            Array.ForEach(VectorParts, part => Line($"---@field {part} number"));
            Array.ForEach(VectorOperators, name => Line($"---@operator {name}(Vector|number): Vector"));
            Line("---@operator unm: Vector");
        }
    }
}
