namespace RetroEngine.Editor;

/// <summary>What a press in the viewport does to a tile map.</summary>
internal enum TileTool
{
    Select,
    Pencil,
    Rectangle,
    Fill,
    Erase,
    Pick,
}
