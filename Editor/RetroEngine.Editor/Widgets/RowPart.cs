namespace RetroEngine.Editor;

/// <summary>A part of a row's height, which tells a drop between rows from a drop on one.</summary>
internal enum RowPart
{
    Top,
    Middle,
    Bottom,
}
