using RetroEngine.Generated;

namespace RetroEngine.Editor;

/// <summary>Keeps the node paths in a scene's fields on the same nodes when those are renamed or moved.</summary>
internal static class NodeLinks
{
    /// <summary>Rewrites the fields. The entries must still have their old paths.</summary>
    public static void Repair(OpenScene scene, SceneDraft draft, IReadOnlyList<PathMove> moves)
    {
        draft.Moves.AddRange(moves);
        foreach (var entry in draft.Entries.Where(entry => entry.Path is not null).ToList())
        {
            string owner = entry.Path!;
            foreach (var (component, fields) in entry.Components)
            {
                var type = scene.App.Components.Find(component);
                foreach (var (key, value) in fields as DataTable ?? [])
                {
                    var repaired = Rewrite(type?.FindField(key)?.Type, value, way => Repoint(moves, owner, way));
                    if (repaired != value && !TomlValues.AreEqual(repaired, value))
                    {
                        draft.Set(owner, [component, key], repaired);
                    }
                }
            }
        }
    }

    private static string Repoint(IReadOnlyList<PathMove> moves, string owner, string way)
    {
        if (way.Length == 0 || TreePaths.Follow(owner, way) is not { } target)
        {
            return way;
        }

        string newOwner = PathMove.Apply(moves, owner);
        string newTarget = PathMove.Apply(moves, target);
        if (TreePaths.Follow(newOwner, way) == newTarget)
        {
            return way;
        }

        return way.StartsWith('/') ? "/" + newTarget : TreePaths.Way(newOwner, newTarget);
    }

    private static DataValue Rewrite(FieldType? type, DataValue value, Func<string, string> repoint) =>
        (type?.Kind, value) switch
        {
            (FieldKind.NodePath, DataText way) => repoint(way.Value),
            (FieldKind.List, DataList items) =>
                TomlValues.ListOf(items.Select(item => Rewrite(type!.Item, item, repoint))),
            (FieldKind.Struct, DataTable fields) => RewriteStruct(type!, fields, repoint),
            _ => value,
        };

    private static DataTable RewriteStruct(FieldType type, DataTable fields, Func<string, string> repoint)
    {
        var table = new DataTable();
        foreach (var (key, value) in fields)
        {
            table[key] = Rewrite(type.FindField(key)?.Type, value, repoint);
        }

        // A path that is left to its default, as a connection's target may be, can need writing too.
        foreach (var field in type.Fields.Where(field => field.Type.Kind == FieldKind.NodePath))
        {
            string way = repoint(field.Default.AsText());
            if (fields.At(field.Name) is null && way != field.Default.AsText())
            {
                table[field.Name] = way;
            }
        }

        return table;
    }
}
