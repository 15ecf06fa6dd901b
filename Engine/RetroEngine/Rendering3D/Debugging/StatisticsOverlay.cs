using System.Text;

namespace RetroEngine;

/// <summary>
/// Writes the work of the frame before over the picture. It shows counts, not times, so pictures still repeat.
/// </summary>
internal sealed class StatisticsOverlay(App app)
{
    private const int Margin = 4;

    private static readonly Color Paper = new(0, 0, 0, 0.7f);

    private readonly StringBuilder _text = new(256);
    private Painter2D? _painter;

    public void Draw()
    {
        if (!app.Screen.ShowStatistics && app.Graphics3D.MainSettings?.Debug != DebugView.Statistics)
        {
            return;
        }

        var work = app.Screen.Statistics;
        _text.Clear()
            .Append("nodes ").Append(app.Tree.Count)
            .Append("\ndraws ").Append(work.Draws)
            .Append("\ntriangles ").Append(work.Triangles).Append(" of ").Append(work.Primitives)
            .Append("\nsprites ").Append(work.Sprites)
            .Append("\npasses ").Append(work.Passes);
        Span<char> text = stackalloc char[_text.Length];
        _text.CopyTo(0, text, text.Length);
        var face = app.GetService<Typesetter>().BuiltIn.At(0);
        var area = new Rect(new Vector2(Margin), face.Measure(text, app.Screen.Size.X));
        _painter ??= new Painter2D();
        _painter.Reset(app.Screen.Size);
        _painter.Fill(area.Grow(Margin), Paper);
        new TextPen(face, Color.White).Paint(_painter, text, area);
        _painter.Quads.Submit(app.Screen.Renderer);
    }
}
