namespace RetroEngine.Editor;

using Avalonia.Media;

/// <summary>The icon by which a node that draws nothing is seen and clicked.</summary>
internal sealed record Marker(Node Node, IconKind Icon, Vector2 At)
{
    private const float Radius = 13;

    public bool Holds(Vector2 point) => Node.IsAlive && Vector2.Distance(At, point) <= Radius;

    public void Draw(DrawingContext context, bool isSelected)
    {
        context.DrawEllipse(Palette.Shade, null, At.ToPoint(), Radius, Radius);
        context.DrawIcon(Icon, isSelected ? Palette.Selection : Palette.Text, At.ToPoint(), 18);
    }
}
