namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>One thing that a <see cref="ChoicePicker"/> offers.</summary>
internal sealed record Choice(string Id, IconKind Icon, IBrush? Brush = null, string Summary = "")
{
    /// <summary>Gives its picture, or calls back when that has been made.</summary>
    public Func<Action, IImage?>? Picture { get; init; }
}
