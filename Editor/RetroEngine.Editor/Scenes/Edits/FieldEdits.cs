namespace RetroEngine.Editor;

/// <summary>Edits of components and their fields.</summary>
internal static class FieldEdits
{
    public static void Set(this OpenScene scene, string name, params IEnumerable<FieldChange> changes) =>
        scene.Edit(name, draft => scene.Set(draft, changes));

    public static void Set(this OpenScene scene, SceneDraft draft, IEnumerable<FieldChange> changes)
    {
        foreach (var (path, keys, value) in changes)
        {
            var type = scene.App.Components.Find(keys[0]);
            bool isOverride = type is not null && (Inherits(scene, path, type) || IsImplied(scene, path, type));
            bool isWritten = draft.Find(path)?.Find(keys) is not null;
            bool wouldJoinComponent = !isWritten && draft.Find(path)?.Find(keys[0]) is not null;

            // An override that says what is inherited is no difference, and would hide later changes of the original.
            bool isNeedless = keys.Length > 1
                && (isOverride || wouldJoinComponent)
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

    /// <summary>Gives nodes a component. One that this file takes away from an inherited node comes back.</summary>
    public static void AddComponent(this OpenScene scene, IEnumerable<string> paths, ComponentType type)
    {
        var lacking = paths.Where(path => scene.Stage.Find(path)!.Find(type) is null);
        scene.Set($"Add {type.Name}", lacking.Select(path =>
            new FieldChange(path, [type.Name], Inherits(scene, path, type) ? null : new DataTable())));
    }

    public static void RemoveComponent(this OpenScene scene, IEnumerable<string> paths, string name)
    {
        var type = scene.App.Components.Find(name);
        DataValue? Removal(string path) => type is not null && Inherits(scene, path, type) ? new DataBool(false) : null;
        scene.Set($"Remove {name}", paths.Select(path => new FieldChange(path, [name], Removal(path))));
    }

    /// <summary>Shows or hides a node. Showing one that only this file hides leaves no trace in the file.</summary>
    public static void SetVisible(this OpenScene scene, string path, bool isVisible)
    {
        string[] keys = FieldKeys.Visible;
        var change = scene.BaseValueOf(path, keys)!.AsBool() == isVisible
            ? new FieldChange(path, keys[..1], null)
            : new FieldChange(path, keys, isVisible);
        scene.Set(isVisible ? "Show node" : "Hide node", change);
    }

    public static DataList ListOf(this OpenScene scene, string path, string[] keys) =>
        scene.ValueOf(path, keys) as DataList ?? [];

    /// <summary>Writes a component's one list; an empty one, with none inherited, takes the component away.</summary>
    public static FieldChange ListChange(this OpenScene scene, string path, string[] keys, DataList list) =>
        list.Count == 0 && scene.BaseValueOf(path, keys) is DataList { Count: 0 }
            ? new FieldChange(path, keys[..1], null)
            : new FieldChange(path, keys, list);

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

    private static bool Inherits(OpenScene scene, string path, ComponentType type) =>
        scene.Inherited(path)?.Find(type) is not null;

    private static bool IsImplied(OpenScene scene, string path, ComponentType type) =>
        scene.IsInherited(path) && scene.ComponentsOf(path).Exists(other => other.Required.Contains(type.Type));

    /// <summary>Removes a value, and then the tables and the entry that it leaves empty and without comments.</summary>
    private static void Unset(OpenScene scene, SceneDraft draft, string path, string[] keys, bool keepsComponent)
    {
        SceneEntry Entry() => draft.Find(path)!;

        draft.Set(path, keys, null);
        for (int length = keys.Length - 1; length >= (keepsComponent ? 2 : 1); length--)
        {
            if (Entry().Find(keys[..length]) is DataTable { Count: 0 } && !Entry().Body.Contains('#'))
            {
                draft.Set(path, keys[..length], null);
            }
        }

        // A component that was spelled with dotted keys has gone with its last field.
        if (keepsComponent && keys.Length > 1 && Entry().Find(keys[0]) is null)
        {
            draft.Set(path, keys[..1], new DataTable());
        }

        bool holdsOnlyPath = Entry().Table?.Count == 1 && !(Entry().Lead + Entry().Body).Contains('#');
        if (holdsOnlyPath && (path == TreePaths.Root || scene.IsInherited(path)))
        {
            draft.Remove(other => other == path);
        }
    }
}
