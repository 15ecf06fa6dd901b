namespace RetroEngine.Editor;

using Avalonia;

/// <summary>A control that things can be dropped on.</summary>
internal interface IDropTarget
{
    /// <summary>Shows where a load would land, and gives what dropping it does; null if it cannot land.</summary>
    Action? Hover(DragLoad load, Point at);

    /// <summary>Takes away what <see cref="Hover"/> shows.</summary>
    void Leave();
}
