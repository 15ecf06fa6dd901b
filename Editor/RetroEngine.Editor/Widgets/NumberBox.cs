using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A number to drag sideways or to click and type. A bar shows where it lies in a limited range.</summary>
internal sealed class NumberBox : Decorator
{
    private readonly Panel _host = new();
    private (double X, double Value)? _press;
    private bool _isDragging;

    public NumberBox()
    {
        (Focusable, FocusAdorner, Height, Child) = (true, null, 24, _host);
        Cursor = new Cursor(StandardCursorType.SizeWestEast);
    }

    public event Action<double>? Previewed;

    public event Action<double>? Committed;

    public double Value
    {
        get;
        set
        {
            field = value;
            InvalidateVisual();
        }
    }

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>What dragging by a pixel adds, where there is no narrow range to go by.</summary>
    public double Step { get; init; } = 0.01;

    public bool IsWhole { get; init; }

    public (string Text, IBrush Brush)? Prefix { get; init; }

    private bool HasBar => Max - Min is > 0 and <= 360 && Prefix is null;

    private string Spelled =>
        IsWhole
            ? Value.ToString("0", CultureInfo.InvariantCulture)
            : ((float)Value).ToString(CultureInfo.InvariantCulture);

    /// <summary>Reads a number, or a sum or product such as 16*3+8. A decimal comma is taken for a point.</summary>
    public static double? Parse(string text)
    {
        text = text.Replace(',', '.').Trim();
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            return float.IsFinite((float)number) ? number : null;
        }

        foreach (string operators in (string[])["+-", "*/"])
        {
            for (int at = text.Length - 1; at > 0 && text.Length < 100; at--)
            {
                if (operators.Contains(text[at]) && text[..at].TrimEnd() is [.., >= '0' and <= '9' or '.'])
                {
                    var (left, right) = (Parse(text[..at]), Parse(text[(at + 1)..]));
                    double? result = text[at] switch
                    {
                        '+' => left + right,
                        '-' => left - right,
                        '*' => left * right,
                        _ => left / right,
                    };
                    return float.IsFinite((float)(result ?? 0)) ? result : null;
                }
            }
        }

        return null;
    }

    public override void Render(DrawingContext context)
    {
        var area = new Rect(Bounds.Size);
        context.DrawRectangle(
            Palette.Well,
            IsPointerOver || IsFocused ? Palette.Line.Pen() : null,
            area.Deflate(0.5),
            3,
            3);
        if (HasBar)
        {
            double width = (area.Width - 8) * Math.Clamp((Value - Min) / (Max - Min), 0, 1);
            context.FillRectangle(Palette.Accent.Faded(0.6), new Rect(4, area.Height - 3, Math.Max(width, 0), 2));
        }

        double left = 6;
        if (Prefix is var (text, brush))
        {
            left += context.DrawLabel(text, brush, new Point(left, area.Center.Y), size: 11.5) + 5;
        }

        context.DrawLabel(Spelled, Palette.Text, new Point(left, area.Center.Y), area.Width - left);
    }

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == IsPointerOverProperty || change.Property == IsFocusedProperty)
        {
            InvalidateVisual();
        }
        else if (change.Property == IsKeyboardFocusWithinProperty)
        {
            // Shift+Tab from the text box must leave, and not come back here and open it again.
            IsTabStop = !IsKeyboardFocusWithin;
        }
    }

    protected override void OnGotFocus(FocusChangedEventArgs e)
    {
        base.OnGotFocus(e);
        if (e.Source == this && e.NavigationMethod == NavigationMethod.Tab)
        {
            BeginTyping();
        }
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (e.Source == this && e.Properties.IsLeftButtonPressed)
        {
            (_press, _isDragging, e.Handled) = ((e.GetPosition(this).X, Value), false, true);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_press is var (x, start) && (_isDragging |= Math.Abs(e.GetPosition(this).X - x) > 3))
        {
            double step =
                (
                    HasBar ? (Max - Min) / 200
                    : IsWhole ? 0.25
                    : Step) * (e.KeyModifiers.HasFlag(KeyModifiers.Shift) ? 0.1 : 1);
            Value = Limit(
                Math.Round(start + ((e.GetPosition(this).X - x) * step), e.KeyModifiers.HasCommand() ? 0 : 3));
            Previewed?.Invoke(Value);
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        if (_press is not null && !_isDragging)
        {
            BeginTyping();
        }

        EndDrag();
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => EndDrag();

    private void EndDrag()
    {
        bool wasDragging = _isDragging;
        (_press, _isDragging) = (null, false);
        if (wasDragging)
        {
            Committed?.Invoke(Value);
        }
    }

    private double Limit(double number) =>
        Math.Clamp(IsWhole ? Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue) : number, Min, Max);

    private void BeginTyping() => new InlineTextBox(Spelled, _host, this, text =>
        {
            if (Parse(text) is { } number)
            {
                Committed?.Invoke(Value = Limit(number));
            }
        }).Open(Spelled.Length);
}
