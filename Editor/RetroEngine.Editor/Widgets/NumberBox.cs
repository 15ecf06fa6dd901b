using System.Globalization;

namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

/// <summary>A number to drag sideways or to click and type. A bar shows where it lies in a limited range.</summary>
internal sealed class NumberBox : Decorator
{
    private const double MaxBarRange = 360;
    private const double PixelsAcrossRange = 200;
    private const double WholeStep = 0.25;
    private const double FineShare = 0.1;
    private const int DraggedDecimals = 3;

    private readonly Panel _host = new();
    private (double X, double Value)? _press;
    private bool _isDragging;

    public NumberBox()
    {
        Focusable = true;
        FocusAdorner = null;
        Height = 24;
        Child = _host;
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

    private bool HasBar => Max - Min is > 0 and <= MaxBarRange && Prefix is null;

    private string Spelled => IsWhole
        ? Value.ToString("0", CultureInfo.InvariantCulture)
        : ((float)Value).ToString(CultureInfo.InvariantCulture);

    private double DragStep => (HasBar, IsWhole) switch
    {
        (true, _) => (Max - Min) / PixelsAcrossRange,
        (_, true) => WholeStep,
        _ => Step,
    };

    public override void Render(DrawingContext context)
    {
        var area = new Rect(Bounds.Size);
        var edge = IsPointerOver || IsFocused ? Palette.Line.Pen() : null;
        context.DrawRectangle(Palette.Well, edge, area.Deflate(0.5), 3, 3);
        if (HasBar)
        {
            double width = (area.Width - 8) * Math.Clamp((Value - Min) / (Max - Min), 0, 1);
            context.FillRectangle(Palette.Accent.Faded(0.6), new Rect(4, area.Height - 3, Math.Max(width, 0), 2));
        }

        double left = 6;
        if (Prefix is { } prefix)
        {
            left += context.DrawLabel(prefix.Text, prefix.Brush, new Point(left, area.Center.Y), size: 11.5) + 5;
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
            _press = (e.GetPosition(this).X, Value);
            _isDragging = false;
            e.Handled = true;
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (_press is not { } press)
        {
            return;
        }

        double moved = e.GetPosition(this).X - press.X;
        _isDragging |= Math.Abs(moved) > Ui.DragThreshold;
        if (_isDragging)
        {
            double step = e.KeyModifiers.HasFlag(KeyModifiers.Shift) ? DragStep * FineShare : DragStep;
            int decimals = e.KeyModifiers.HasCommand() ? 0 : DraggedDecimals;
            Value = Limit(Math.Round(press.Value + (moved * step), decimals));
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
        _press = null;
        _isDragging = false;
        if (wasDragging)
        {
            Committed?.Invoke(Value);
        }
    }

    private double Limit(double number) =>
        Math.Clamp(IsWhole ? Math.Clamp(Math.Round(number), int.MinValue, int.MaxValue) : number, Min, Max);

    private void BeginTyping() => new InlineTextBox(Spelled, _host, this, CommitTyped).Open();

    private void CommitTyped(string text)
    {
        if (Arithmetic.Evaluate(text) is { } number)
        {
            Value = Limit(number);
            Committed?.Invoke(Value);
        }
    }
}
