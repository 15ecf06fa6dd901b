namespace RetroEngine.Editor;

using Avalonia.Input;

/// <summary>The tile that is painted, and how.</summary>
internal sealed class TileBrush : Observable
{
    /// <summary>The tools, with Godot's key for each.</summary>
    public static readonly IReadOnlyList<(TileTool Tool, Key Key, IconKind Icon)> Tools =
    [
        (TileTool.Select, Key.S, IconKind.CursorDefault),
        (TileTool.Pencil, Key.D, IconKind.Pencil),
        (TileTool.Rectangle, Key.R, IconKind.VectorRectangle),
        (TileTool.Fill, Key.B, IconKind.FormatColorFill),
        (TileTool.Erase, Key.E, IconKind.Eraser),
        (TileTool.Pick, Key.P, IconKind.Eyedropper),
    ];

    public TileTool Tool { get; set => Set(ref field, value); } = TileTool.Pencil;

    public Tile Tile { get; set => Set(ref field, value); } = new(1);

    /// <summary>Whether the panel of tiles is in view; presses paint only then.</summary>
    public bool IsShown { get; set => Set(ref field, value); }

    public bool IsActive => IsShown && Tool != TileTool.Select;

    /// <summary>Takes a tile to paint with, and a tool that paints if the present one does not.</summary>
    public void Take(Tile tile)
    {
        Tile = tile;
        if (Tool is not (TileTool.Rectangle or TileTool.Fill))
        {
            Tool = TileTool.Pencil;
        }
    }

    public void Flip(TileFlip flip) => Tile = Tile with { Flip = Tile.Flip ^ flip };

    /// <summary>Turns the tile a quarter clockwise.</summary>
    public void Turn() => Tile = Tile with
    {
        Flip = (Tile.Has(TileFlip.Diagonal) ? TileFlip.None : TileFlip.Diagonal)
            | (Tile.Has(TileFlip.Vertical) ? TileFlip.None : TileFlip.Horizontal)
            | (Tile.Has(TileFlip.Horizontal) ? TileFlip.Vertical : TileFlip.None),
    };

    /// <summary>What a key does, or null if it stands for nothing here.</summary>
    public Action? ActionOf(Key key) => key switch
    {
        Key.C => () => Flip(TileFlip.Horizontal),
        Key.V => () => Flip(TileFlip.Vertical),
        Key.X => Turn,
        _ when Tools.Any(tool => tool.Key == key) => () => Tool = Tools.First(tool => tool.Key == key).Tool,
        _ => null,
    };
}
