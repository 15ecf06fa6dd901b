using RetroEngine.Generated;

namespace RetroEngine.Editor;

/// <summary>
/// Keeps the node paths in a scene's fields pointing at the same nodes when those are renamed or moved.
/// </summary>
internal static class NodeLinks
{
    /// <summary>Rewrites the fields. The entries must still have their old paths.</summary>
    public static void Repair(OpenScene scene, SceneDraft draft, List<(string From, string To)> moves)
    {
        string Moved(string path) =>
            moves.Find(move => ScenePaths.IsWithin(path, move.From)) is ({ } from, { } to)
                ? ScenePaths.Moved(path, from, to)
                : path;

        foreach (var entry in draft.Entries.Where(entry => entry.Path is not null).ToList())
        {
            string Repoint(string way)
            {
                string owner = Moved(entry.Path!);
                return way.Length == 0
                    || ScenePaths.Follow(entry.Path!, way) is not { } target
                    || ScenePaths.Follow(owner, way) == Moved(target)
                        ? way
                    : way.StartsWith('/') ? "/" + Moved(target)
                    : ScenePaths.Way(owner, Moved(target));
            }

            foreach (var (component, fields) in entry.Components)
            {
                var type = scene.App.Components.Find(component);
                foreach (var (key, value) in fields as DataTable ?? [])
                {
                    var repaired = Rewrite(type?.FindField(key)?.Type, value, Repoint);
                    if (repaired != value && !TomlValues.AreEqual(repaired, value))
                    {
                        draft.Set(entry.Path!, [component, key], repaired);
                    }
                }
            }
        }
    }

    private static DataValue Rewrite(FieldType? type, DataValue value, Func<string, string> repoint)
    {
        switch (type?.Kind, value)
        {
            case (FieldKind.NodePath, DataText way):
                return repoint(way.Value);
            case (FieldKind.List, DataList items):
                return TomlValues.ListOf(items.Select(item => Rewrite(type!.Item, item, repoint)));
            case (FieldKind.Struct, DataTable fields):
                var table = new DataTable();
                foreach (var (key, inner) in fields)
                {
                    table[key] = Rewrite(type!.FindField(key)?.Type, inner, repoint);
                }

                // A path that is left to its default, as a connection's target may be, can need writing too.
                foreach (
                    var field in type!.Fields.Where(field =>
                        field.Type.Kind == FieldKind.NodePath && fields.Find(field.Name) is null))
                {
                    if (repoint(field.Default.AsText()) is var way && way != field.Default.AsText())
                    {
                        table[field.Name] = way;
                    }
                }

                return table;
            default:
                return value;
        }
    }
}
