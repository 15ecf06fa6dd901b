namespace RetroEngine.Editor;

/// <summary>Edits of components and their fields.</summary>
internal static class FieldEdits
{
    public static void Set(
        this OpenScene scene,
        string name,
        IEnumerable<FieldChange> changes,
        object? gesture = null) => scene.Edit(name, draft => scene.Set(draft, changes), gesture);

    public static void Set(this OpenScene scene, SceneDraft draft, IEnumerable<FieldChange> changes)
    {
        foreach (var (path, keys, value) in changes)
        {
            var type = scene.App.Components.Find(keys[0]);
            bool isOverride =
                type is not null && (scene.Inherited(path)?.Find(type) is not null || IsImplied(scene, path, type));
            bool isWritten = draft.Find(path)?.Find(keys) is not null;

            // An override that says what is inherited is no difference, and would hide later changes of the original.
            bool isNeedless =
                keys.Length > 1
                && (isOverride || (!isWritten && draft.Find(path)?.Find(keys[0]) is not null))
                && TomlValues.AreEqual(value, scene.BaseValueOf(path, keys));
            if (value is not null && !isNeedless)
            {
                draft.Set(path, keys, value);
            }
            else if (isWritten)
            {
                Unset(scene, draft, path, keys, keepsComponent: !isOverride);
            }
        }
    }

    public static void AddComponent(this OpenScene scene, IEnumerable<string> paths, ComponentType type) =>
        scene.Set(
            $"Add {type.Name}",
            paths
                .Where(path => scene.Stage.Find(path)!.Find(type) is null)
                .Select(path => new FieldChange(
                    path,
                    [type.Name],
                    scene.Inherited(path)?.Find(type) is null ? new DataTable() : null)));

    public static void RemoveComponent(this OpenScene scene, IEnumerable<string> paths, string name) =>
        scene.Set(
            $"Remove {name}",
            paths.Select(path => new FieldChange(
                path,
                [name],
                scene.App.Components.Find(name) is { } type && scene.Inherited(path)?.Find(type) is not null
                    ? new DataBool(false)
                    : null)));

    /// <summary>Shows or hides a node. Showing one that only this file hides leaves no trace in the file.</summary>
    public static void SetVisible(this OpenScene scene, string path, bool isVisible)
    {
        string[] keys = [nameof(Visibility), "visible"];
        bool isBack = scene.BaseValueOf(path, keys)!.AsBool() == isVisible;
        scene.Set(
            isVisible ? "Show node" : "Hide node",
            [isBack ? new(path, keys[..1], null) : new(path, keys, isVisible)]);
    }

    /// <summary>Gives what is written under an unknown component or field the name of a known one.</summary>
    public static void Relink(this OpenScene scene, string path, string[] keys, string name) =>
        scene.Edit($"Relink {keys[^1]}", draft =>
        {
            string[] target = [.. keys[..^1], name];
            if (draft.Find(path)!.Find(target) is not null)
            {
                throw new EditException($"'{path}' already sets {name}; revert or remove that first");
            }

            draft.Set(path, target, draft.Find(path)!.Find(keys));
            draft.Set(path, keys, null);
        });

    private static bool IsImplied(OpenScene scene, string path, ComponentType type) =>
        scene.IsInherited(path) && scene.ComponentsOf(path).Exists(other => other.Required.Contains(type.Type));

    private static void Unset(OpenScene scene, SceneDraft draft, string path, string[] keys, bool keepsComponent)
    {
        draft.Set(path, keys, null);
        for (int length = keys.Length - 1; length >= (keepsComponent ? 2 : 1); length--)
        {
            if (
                draft.Find(path)!.Find(keys[..length]) is DataTable { Count: 0 }
                && !draft.Find(path)!.Body.Contains('#'))
            {
                draft.Set(path, keys[..length], null);
            }
        }

        if (keepsComponent && keys.Length > 1 && draft.Find(path)!.Find(keys[0]) is null)
        {
            draft.Set(path, keys[..1], new DataTable());
        }

        if (
            draft.Find(path) is { Table.Count: 1 } entry
            && !(entry.Lead + entry.Body).Contains('#')
            && (path == ScenePaths.Root || scene.IsInherited(path)))
        {
            draft.Remove(other => other == path);
        }
    }
}
