namespace RetroEngine.Editor;

using Avalonia.Input;

/// <summary>One drag in a viewport.</summary>
/// <param name="Move">Follows the pointer.</param>
/// <param name="End">Runs on release; whatever it changes is one step of the history.</param>
/// <param name="Cancel">Puts back what the drag has previewed, on Escape or a right click.</param>
internal sealed record ViewDrag(Action<Vector2, KeyModifiers> Move, Action? End = null, Action? Cancel = null)
{
    /// <summary>A drag that previews changes of fields, and commits the last of them.</summary>
    public static ViewDrag Editing(
        OpenScene scene,
        string name,
        Func<Vector2, KeyModifiers, List<FieldChange>> changesAt)
    {
        List<FieldChange> changes = [];
        return new ViewDrag(
            (point, held) =>
            {
                var earlier = changes;
                changes = changesAt(point, held);

                // A field that has come back to where it began is no longer listed, and must be put back.
                if (earlier.Count > changes.Count)
                {
                    scene.Stage.EndPreview();
                }

                scene.Preview(changes);
            },
            () => scene.Set(name, changes),
            scene.EndPreview);
    }
}
