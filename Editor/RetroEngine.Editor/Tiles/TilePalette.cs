using System.Runtime.CompilerServices;
using RetroEngine.Raster;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.Imaging;

/// <summary>The tiles of a tile set, in rows, to click on.</summary>
internal sealed class TilePalette(TileBrush brush) : Control
{
    private const int Side = 32;
    private const int Pitch = Side + 4;
    private const int Inset = 6;
    private const int MaxTiles = 4096;

    private readonly ConditionalWeakTable<Texture, Bitmap> _pictures = [];
    private TileSet? _tiles;
    private int[] _numbers = [];

    public void Show(TileSet? tiles)
    {
        _tiles = tiles;
        _numbers = [.. tiles?.Numbers.Take(MaxTiles) ?? []];
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.None);
        InvalidateMeasure();
        InvalidateVisual();
    }

    public Rect BoundsAt(int index)
    {
        var (row, column) = Math.DivRem(index, ColumnsIn(Bounds.Width));
        return new Rect(Inset + (column * Pitch), Inset + (row * Pitch), Side, Side);
    }

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        foreach (var (index, number) in _numbers.Index())
        {
            context.FillRectangle(Palette.Header, BoundsAt(index));
            if (_tiles!.Find(number) is { Source: var source } tile && _tiles.TextureOf(tile) is { } texture)
            {
                var part = new Rect(source.X, source.Y, source.Width, source.Height);
                context.DrawImage(_pictures.GetValue(texture, Pictures.From), part, BoundsAt(index));
            }

            if (number == brush.Tile.Number)
            {
                context.DrawRectangle(Palette.Selection.Pen(2), BoundsAt(index).Inflate(1), 2);
            }
        }
    }

    protected override Size MeasureOverride(Size availableSize) =>
        new(0, Inset + (Math.Ceiling((double)_numbers.Length / ColumnsIn(availableSize.Width)) * Pitch));

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        var point = e.GetPosition(this);
        foreach (int number in _numbers.Where((_, index) => BoundsAt(index).Inflate(2).Contains(point)))
        {
            brush.Take(new Tile(number));
        }
    }

    private static int ColumnsIn(double width) => (int)Math.Clamp((width - Inset) / Pitch, 1, MaxTiles);
}
