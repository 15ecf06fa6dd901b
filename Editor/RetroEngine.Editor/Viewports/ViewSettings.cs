namespace RetroEngine.Editor;

using Avalonia.Controls;
using Avalonia.Input;

/// <summary>What dragging in a viewport does.</summary>
internal enum GizmoTool
{
    Select,
    Move,
    Rotate,
    Scale,
}

/// <summary>The tool, the snapping and the aids that all viewports share.</summary>
internal sealed class ViewSettings
{
    public event Action? Changed;

    public GizmoTool Tool
    {
        get;
        set => Set(ref field, value);
    }

    public bool IsLocal
    {
        get;
        set => Set(ref field, value);
    }

    public bool Snaps
    {
        get;
        set => Set(ref field, value);
    }

    public bool ShowsGrid
    {
        get;
        set => Set(ref field, value);
    } = true;

    public bool ShowsMarkers
    {
        get;
        set => Set(ref field, value);
    } = true;

    public bool ShowsFog
    {
        get;
        set => Set(ref field, value);
    } = true;

    public float Metres
    {
        get;
        set => Set(ref field, value);
    } = 0.5f;

    public float Pixels
    {
        get;
        set => Set(ref field, value);
    } = 8;

    public float Degrees
    {
        get;
        set => Set(ref field, value);
    } = 15;

    public float Factor
    {
        get;
        set => Set(ref field, value);
    } = 0.1f;

    /// <summary>A number on the nearest step, if snapping is on. Holding Ctrl turns it on or off.</summary>
    public float Snap(float number, float step, KeyModifiers held) =>
        Snaps != held.HasCommand() ? MathF.Round(number / step) * step : number;

    public Task Configure(Dialogs dialogs)
    {
        static Grid Row(string label, float value, Action<float> set) =>
            Ui.Across(
                "*,*",
                Ui.Text(label),
                new NumberBox { Value = value, Min = 0.001 }
                    .Named(label)
                    .With(box => box.Committed += number => set((float)number)));
        var form = Ui.Column(
            6,
            Row("Move in 3D, metres", Metres, step => Metres = step),
            Row("Move in 2D, pixels", Pixels, step => Pixels = step),
            Row("Rotate, degrees", Degrees, step => Degrees = step),
            Row("Scale", Factor, step => Factor = step));
        return dialogs.Show(new Dialog("Snap Steps", form, "Close") { Width = 360 });
    }

    private void Set<T>(ref T setting, T value)
    {
        setting = value;
        Changed?.Invoke();
    }
}
