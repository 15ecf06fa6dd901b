namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>A small button at the end of a row.</summary>
internal sealed record RowButton(IconKind Icon, IBrush Brush, string Tip, Action Click);
