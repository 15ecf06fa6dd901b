using RetroEngine.Generated;

namespace RetroEngine;

/// <summary>Finds the node paths that a scene file writes in fields, and checks them once the scene is whole.</summary>
internal sealed class NodePathCheck(SceneBuilder scene)
{
    // Keyed by field, so that a path that a patch has replaced is not checked.
    private readonly Dictionary<(string Node, Field Field), List<DataText>> _written = [];
    private bool _hasRemovals;

    public void Note(string node, ComponentType? type, DataValue values)
    {
        foreach (var entry in values as DataTable ?? [])
        {
            if (type?.FindField(entry.Key)
                is { Type.Kind: FieldKind.NodePath or FieldKind.List or FieldKind.Struct } field)
            {
                _written[(node, field)] = [.. PathsIn(field.Type, entry.Value)];
            }
        }
    }

    public void NoteRemoval() => _hasRemovals = true;

    public void Run()
    {
        foreach (var ((node, _), paths) in _written.Where(pair => scene.Find(pair.Key.Node) is not null))
        {
            foreach (var path in paths)
            {
                if (Resolve(node, path.Value) is { } target && scene.Find(target) is null
                    && !scene.IsUnknown(target))
                {
                    // Dropping a node that something points at is a mod's right, and the game copes.
                    scene.Faults.Add(new Fault(
                        path.Location,
                        $"there is no node '{path.Value}' as seen from '{node}'{scene.Hint(target)}",
                        _hasRemovals ? FaultSeverity.Warning : FaultSeverity.Error));
                }
            }
        }
    }

    public static IEnumerable<DataText> PathsIn(FieldType? type, DataValue value) => (type?.Kind, value) switch
    {
        (FieldKind.NodePath, DataText { Value.Length: > 0 } path) => [path],
        (FieldKind.List, DataList items) => items.SelectMany(item => PathsIn(type!.Item, item)),
        (FieldKind.Struct, DataTable fields) =>
            fields.SelectMany(entry => PathsIn(type!.FindField(entry.Key)?.Type, entry.Value)),
        _ => [],
    };

    /// <summary>
    /// The target's path in this scene, or null if it lies outside, where only the running game knows.
    /// </summary>
    private static string? Resolve(string from, string path)
    {
        if (path.StartsWith('/') || path.AsSpan().Count('/') > TreeLinks.MaxDepth)
        {
            return null;
        }

        string at = from;
        foreach (string step in path.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && at == ".")
            {
                return null;
            }

            at = step == ".." ? SceneBuilder.Split(at).Parent : SceneBuilder.Join(at, step);
        }

        return at;
    }
}
