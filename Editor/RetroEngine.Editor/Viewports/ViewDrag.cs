namespace RetroEngine.Editor;

using Avalonia.Input;

/// <summary>One drag in a viewport.</summary>
/// <param name="Move">Follows the pointer.</param>
/// <param name="End">Runs on release; whatever it changes is one step of the history.</param>
/// <param name="Cancel">Puts back what the drag has previewed, on Escape, a right click or a reload.</param>
internal sealed record ViewDrag(Action<Vector2, KeyModifiers> Move, Action? End = null, Action? Cancel = null)
{
    /// <summary>A drag that previews changes of fields, and commits the last of them.</summary>
    public static ViewDrag Editing(
        OpenScene scene, string name, Func<Vector2, KeyModifiers, IEnumerable<FieldChange>> changesAt)
    {
        List<FieldChange> changes = [];

        void Move(Vector2 point, KeyModifiers held)
        {
            int earlier = changes.Count;
            changes = [.. changesAt(point, held)];

            // A field that has come back to where it began is no longer listed, and must be put back.
            if (earlier > changes.Count)
            {
                scene.Stage.EndPreview();
            }

            scene.Preview(changes);
        }

        return new ViewDrag(Move, () => scene.Set(name, changes), scene.EndPreview);
    }
}
