using System.Globalization;

namespace RetroEngine;

/// <summary>
/// Writes the work of the frame before over the picture. It shows counts, not times, so pictures still repeat.
/// </summary>
internal sealed class StatisticsOverlay(App app)
{
    private const int Margin = 4;

    private static readonly Color Paper = new(0, 0, 0, 0.7f);

    private Painter2D? _painter;

    public void Draw()
    {
        if (!app.Screen.ShowsStatistics && app.World3D.MainSettings?.Debug != DebugView.Statistics)
        {
            return;
        }

        var work = app.Screen.Statistics;
        Span<char> buffer = stackalloc char[256];
        buffer.TryWrite(
            CultureInfo.InvariantCulture,
            $"{app.Tree.Count} nodes\n{work.Draws} draws\n{work.Triangles} of {work.Primitives} triangles\n{work.Sprites} sprites\n{work.Passes} passes",
            out int length);
        var face = app.Get<Typesetter>().BuiltIn.At(0);
        var area = new Rect(new Vector2(Margin), face.Measure(buffer[..length], app.Screen.Size.X));
        _painter ??= new Painter2D();
        _painter.Reset(app.Screen.Size);
        _painter.Fill(area.Grow(Margin), Paper);
        new TextPen(face, Color.White).Paint(_painter, buffer[..length], area);
        _painter.Quads.Submit(app.Screen.Renderer);
    }
}
