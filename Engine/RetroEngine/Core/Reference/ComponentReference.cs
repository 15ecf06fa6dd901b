using System.Text;
using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Writes the reference page of an app's components in Markdown.</summary>
internal static class ComponentReference
{
    public static string Write(App app)
    {
        var types = app.Components.All;
        var page = new StringBuilder("# Components\n\n");
        page.Append("Written by `retro reference` from the components' own comments. ");
        page.Append("A *state* field is set as the game runs:\n");
        page.Append("scripts and saves see it, and scene files cannot set it.\n\n");
        page.AppendJoin(" · ", types.Select(type => $"[{type.Name}](#{type.Name.ToLowerInvariant()})")).Append('\n');
        foreach (var type in types)
        {
            string required = string.Join(", ", type.Required.Select(other => app.Components.Find(other)?.Name));
            page.Append(
                "\n## " + type.Name + "\n\n" + type.Summary + (required.Length > 0 ? $" Brings: {required}.\n" : "\n"));
            Table(page, "| Field | Type | Default | Meaning |\n| --- | --- | --- | --- |", Rows(app, type.Fields, ""));
            Table(
                page,
                "| Signal | When |\n| --- | --- |",
                type.Signals.Select(signal => $"| `{signal.Name}` | {Cell(signal.Summary)} |"));
        }

        return page.ToString();
    }

    private static void Table(StringBuilder page, string head, IEnumerable<string> rows)
    {
        if (rows.ToList() is { Count: > 0 } all)
        {
            page.Append('\n').Append(head).Append('\n').AppendJoin('\n', all).Append('\n');
        }
    }

    private static IEnumerable<string> Rows(App app, IEnumerable<Field> fields, string prefix)
    {
        foreach (var field in fields)
        {
            string name = prefix + field.Name;
            string type = Describe(app, field.Type) + Range(field);
            yield return $"| `{name}` | {type} | {DefaultOf(field)} | {Cell(field.Summary)} |";

            var inner = field.Type.Item is { } item
                ? Rows(app, item.Fields, name + "[].")
                : Rows(app, field.Type.Fields, name + ".");
            foreach (string row in inner)
            {
                yield return row;
            }
        }
    }

    private static string DefaultOf(Field field) => field switch
    {
        { IsState: true } => "*state*",
        { Type.Kind: FieldKind.Struct } => "",
        _ => $"`{Cell(field.Default.ToString())}`",
    };

    private static string Describe(App app, FieldType type) => type.Kind switch
    {
        FieldKind.Bool => "true or false",
        FieldKind.Int => "whole number",
        FieldKind.Float => "number",
        FieldKind.Text => "text",
        FieldKind.Enum => string.Join(", ", type.Choices.Select(choice => $"`{choice}`")),
        FieldKind.Vector2 or FieldKind.Vector2I => "[x, y]",
        FieldKind.Vector3 => "[x, y, z]",
        FieldKind.Vector4 => "[x, y, z, w]",
        FieldKind.Rect => "[x, y, width, height]",
        FieldKind.Color => "colour",
        FieldKind.Asset => app.Assets.SuffixesOf(type.AssetType!) is { Count: > 0 } suffixes
            ? $"file ({string.Join(' ', suffixes)})"
            : "file",
        FieldKind.NodePath => "node path",
        FieldKind.List => $"list of {Describe(app, type.Item!)}",
        FieldKind.Struct => "table",
        _ => "any value",
    };

    private static string Range(Field field) => (double.IsFinite(field.Min), double.IsFinite(field.Max)) switch
    {
        (true, true) => $", {DataNumber.Of((float)field.Min)} to {DataNumber.Of((float)field.Max)}",
        (true, false) => $", at least {DataNumber.Of((float)field.Min)}",
        _ => "",
    };

    private static string Cell(string text) =>
        text.Replace("|", "\\|", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal);
}
