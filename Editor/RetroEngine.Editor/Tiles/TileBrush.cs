namespace RetroEngine.Editor;

using Avalonia.Input;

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

/// <summary>The tile that is painted, and how.</summary>
internal sealed class TileBrush
{
    /// <summary>Godot's key for each <see cref="TileTool"/>.</summary>
    public static readonly IReadOnlyList<Key> ToolKeys = [Key.S, Key.D, Key.R, Key.B, Key.E, Key.P];

    public event Action? Changed;

    public TileTool Tool
    {
        get;
        set => Set(ref field, value);
    } = TileTool.Pencil;

    public Tile Tile
    {
        get;
        set => Set(ref field, value);
    } = new(1);

    /// <summary>Whether the panel of tiles is in view; presses paint only then.</summary>
    public bool IsShown
    {
        get;
        set => Set(ref field, value);
    }

    public bool IsActive => IsShown && Tool != TileTool.Select;

    public void Flip(TileFlip flip) => Tile = Tile with { Flip = Tile.Flip ^ flip };

    /// <summary>Turns the tile a quarter clockwise.</summary>
    public void Turn() =>
        Tile = Tile with
        {
            Flip =
                (Tile.Has(TileFlip.Diagonal) ? 0 : TileFlip.Diagonal)
                | (Tile.Has(TileFlip.Vertical) ? 0 : TileFlip.Horizontal)
                | (Tile.Has(TileFlip.Horizontal) ? TileFlip.Vertical : 0),
        };

    /// <summary>Does what a key stands for, and tells whether it stands for anything.</summary>
    public bool Press(Key key)
    {
        Action? action = key switch
        {
            Key.C => () => Flip(TileFlip.Horizontal),
            Key.V => () => Flip(TileFlip.Vertical),
            Key.X => Turn,
            _ => ToolKeys.ToList().IndexOf(key) is >= 0 and var tool ? () => Tool = (TileTool)tool : null,
        };
        action?.Invoke();
        return action is not null;
    }

    private void Set<T>(ref T setting, T value)
    {
        setting = value;
        Changed?.Invoke();
    }
}
