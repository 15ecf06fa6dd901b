namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>A control, with what makes it show the present value.</summary>
internal sealed record LiveView(Control View, Action Refresh);
