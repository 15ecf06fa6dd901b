using System.Text.Json;
using System.Text.Json.Nodes;
using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Writes the JSON Schema of scene and patch files, from which text editors complete and check them.</summary>
internal static class SceneSchema
{
    public static string Write(ComponentRegistry components)
    {
        var keys = new JsonObject
        {
            ["path"] =
                Typed("string", "The node's names from the scene's root with / between them, or \".\" for the root."),
            ["instance"] = Typed("string", "A scene, model or map that this node is an instance of."),
            ["remove"] = Typed("boolean", "Drops the node with its descendants."),
            ["add"] = Typed("boolean", "Says that the node is new, and not an override of one that has gone."),
        };
        foreach (var type in components.All)
        {
            keys[type.Name] = new JsonObject
            {
                ["description"] = type.Summary,
                ["anyOf"] = new JsonArray(Table(type.Fields), new JsonObject { ["const"] = false }),
            };
        }

        var node = Table(keys);
        node["required"] = new JsonArray(JsonValue.Create("path"));
        var file = Table(new JsonObject
        {
            ["format"] = new JsonObject { ["const"] = ContentFormat.Current },
            ["node"] = new JsonObject { ["type"] = "array", ["items"] = node },
        });
        file.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        file.Insert(1, "title", "RetroEngine scene");
        return file.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

    private static JsonObject Typed(string type, string description) =>
        new() { ["type"] = type, ["description"] = description };

    private static JsonObject Table(JsonObject keys) =>
        new() { ["type"] = "object", ["additionalProperties"] = false, ["properties"] = keys };

    private static JsonObject Table(IEnumerable<Field> fields)
    {
        var keys = new JsonObject();
        foreach (var field in fields.Where(field => !field.IsState))
        {
            var schema = Of(field.Type, field);
            schema["description"] = field.Summary;
            schema["default"] = Json(field.Default);
            keys[field.Name] = schema;
        }

        return Table(keys);
    }

    private static JsonObject Of(FieldType type, Field field) => type.Kind switch
    {
        FieldKind.Bool => new() { ["type"] = "boolean" },
        FieldKind.Int => Number("integer", field),
        FieldKind.Float => Number("number", field),
        FieldKind.Text or FieldKind.Asset or FieldKind.NodePath => new() { ["type"] = "string" },
        FieldKind.Enum =>
            new() { ["enum"] = new JsonArray([.. type.Choices.Select(choice => JsonValue.Create(choice))]) },
        FieldKind.Color => new()
        {
            ["anyOf"] = new JsonArray(
                new JsonObject
                {
                    ["type"] = "string",
                    ["pattern"] = "^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$",
                },
                Numbers(Number("number", field), 3, 4)),
        },
        FieldKind.List => new() { ["type"] = "array", ["items"] = Of(type.Item!, field) },
        FieldKind.Struct => Table(type.Fields),
        FieldKind.Data => [],
        _ => Numbers(Number(type.Kind == FieldKind.Vector2I ? "integer" : "number", field), type.Lanes, type.Lanes),
    };

    private static JsonObject Numbers(JsonObject item, int least, int most) =>
        new() { ["type"] = "array", ["items"] = item, ["minItems"] = least, ["maxItems"] = most };

    private static JsonObject Number(string type, Field field)
    {
        var schema = new JsonObject { ["type"] = type };
        foreach (var (key, limit) in new[] { ("minimum", field.Min), ("maximum", field.Max) })
        {
            if (double.IsFinite(limit))
            {
                schema[key] = Json(DataNumber.Of((float)limit));
            }
        }

        return schema;
    }

    private static JsonNode Json(DataValue value) => value switch
    {
        DataBool flag => flag.Value,
        DataNumber number => double.IsFinite(number.Value) ? number.Value : 0,
        DataText text => text.Value,
        DataList list => new JsonArray([.. list.Select(Json)]),
        _ => new JsonObject(
            value.AsTable().Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)Json(entry.Value)))),
    };
}
