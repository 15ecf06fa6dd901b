using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>The first sixteen bits of a layer or a mask, as numbered squares to click.</summary>
internal sealed class LayerBits(Slot slot) : Control
{
    private const int Columns = 8;
    private const int Rows = 2;
    private const double RowHeight = 17;

    private static readonly string[] FieldNames =
        [nameof(Area3D.CollisionLayer), nameof(Area3D.CollisionMask), nameof(Camera3D.Layers)];

    /// <summary>Whether a whole number with this name is a set of layers.</summary>
    public static bool Suits(string field) => FieldNames.Contains(field, Names.Loose);

    public override void Render(DrawingContext context)
    {
        for (int bit = 0; bit < Columns * Rows; bit++)
        {
            bool isOn = (BitsOf(slot.Get()) & (1 << bit)) != 0;
            var square = SquareOf(bit);
            context.DrawRectangle(isOn ? Palette.Selected : Palette.Well, null, square.Deflate(1), 2, 2);
            string number = (bit + 1).ToString(CultureInfo.InvariantCulture);
            context.DrawCentered(number, isOn ? Palette.Text : Palette.Muted, square.Center, size: 10);
        }
    }

    protected override Size MeasureOverride(Size availableSize) => new(0, Rows * RowHeight);

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        var point = e.GetPosition(this);
        foreach (int bit in Enumerable.Range(0, Columns * Rows).Where(bit => SquareOf(bit).ContainsExclusive(point)))
        {
            slot.Change(bits => BitsOf(bits) ^ (1 << bit));
        }
    }

    private static int BitsOf(DataValue? value) => (int)((value as DataNumber)?.Whole ?? 0);

    private Rect SquareOf(int bit) =>
        new(bit % Columns * Bounds.Width / Columns, bit / Columns * RowHeight, Bounds.Width / Columns, RowHeight);
}
