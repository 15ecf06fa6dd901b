namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;

/// <summary>Small additions to Avalonia's types.</summary>
internal static class UiExtensions
{
    extension(TextBox box)
    {
        public string Trimmed => (box.Text ?? "").Trim();

        /// <summary>Selects the name in a path, without its folder and its suffixes.</summary>
        public void SelectStem()
        {
            string text = box.Text ?? "";
            int start = text.LastIndexOf('/') + 1;
            int dot = text.IndexOf('.', start);
            int end = dot > start ? dot : text.Length;
            box.CaretIndex = end;
            box.SelectionStart = start;
            box.SelectionEnd = end;
        }
    }

    /// <summary>Gives a control a tooltip, which without its keys in brackets is its name if it has none.</summary>
    public static T Tip<T>(this T control, string tip)
        where T : Control
    {
        ToolTip.SetTip(control, tip.Length > 0 ? tip : null);
        return AutomationProperties.GetName(control) is null ? control.Named(tip.Split(" (")[0]) : control;
    }

    /// <summary>Gives a control the name by which screen readers and tests know it.</summary>
    public static T Named<T>(this T control, string name)
        where T : Control
    {
        AutomationProperties.SetName(control, name);
        return control;
    }

    public static T With<T>(this T value, Action<T> change)
    {
        change(value);
        return value;
    }

    public static T WithMargin<T>(this T control, double left, double top, double right, double bottom)
        where T : Control => control.With(_ => control.Margin = new Thickness(left, top, right, bottom));

    /// <summary>Sees keys before the control does. The handler returns whether it has used the key.</summary>
    public static void InterceptKeys(this Control control, Func<KeyEventArgs, bool> handler) => control.AddHandler(
        InputElement.KeyDownEvent, (_, press) => press.Handled |= handler(press), RoutingStrategies.Tunnel);

    /// <summary>Whether Ctrl is held, or Command on a Mac.</summary>
    public static bool HasCommand(this KeyModifiers modifiers) =>
        (modifiers & (KeyModifiers.Control | KeyModifiers.Meta)) != 0;

    public static Vector2 ToVector(this Point point) => new((float)point.X, (float)point.Y);

    public static Point ToPoint(this Vector2 vector) => new(vector.X, vector.Y);
}
