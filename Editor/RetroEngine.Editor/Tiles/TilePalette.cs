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
    private const int MostTiles = 4096;

    private readonly ConditionalWeakTable<Texture, Bitmap> _pictures = [];
    private TileSet? _tiles;
    private int[] _numbers = [];

    private int Columns => Math.Max((int)(Bounds.Width - 8) / Pitch, 1);

    public void Show(TileSet? tiles)
    {
        (_tiles, _numbers) = (tiles, [.. tiles?.Numbers.Take(MostTiles) ?? []]);
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.None);
        InvalidateMeasure();
        InvalidateVisual();
    }

    public Rect BoundsAt(int index) => new(6 + (index % Columns * Pitch), 6 + (index / Columns * Pitch), Side, Side);

    public override void Render(DrawingContext context)
    {
        context.FillRectangle(Palette.Well, new Rect(Bounds.Size));
        foreach (var (index, number) in _numbers.Index())
        {
            context.FillRectangle(Palette.Header, BoundsAt(index));
            if (_tiles!.Find(number) is { Source: var source } tile && _tiles.TextureOf(tile) is { } texture)
            {
                context.DrawImage(
                    _pictures.GetValue(texture, Pictures.From),
                    new Rect(source.X, source.Y, source.Width, source.Height),
                    BoundsAt(index));
            }

            if (number == brush.Tile.Number)
            {
                context.DrawRectangle(Palette.Selection.Pen(2), BoundsAt(index).Inflate(1), 2);
            }
        }
    }

    protected override Size MeasureOverride(Size availableSize) =>
        new(
            0,
            8 + (Math.Ceiling(_numbers.Length / Math.Max(Math.Floor((availableSize.Width - 8) / Pitch), 1)) * Pitch));

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        foreach (int number in _numbers.Where((_, index) => BoundsAt(index).Inflate(2).Contains(e.GetPosition(this))))
        {
            (brush.Tile, brush.Tool) = (
                new Tile(number),
                brush.Tool is TileTool.Rectangle or TileTool.Fill ? brush.Tool : TileTool.Pencil);
        }
    }
}
