using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>Drawing pixels. Each shape is charged by the pixels that it could cover.</summary>
internal static class CanvasApi
{
    private const int PixelsFilledPerInstruction = 16;
    private const int RowCost = 3;
    private const int MostPoints = 1024;

    public static void Declare(ApiTable api) => api
        .Module(
            "canvas",
            "Pixels over the world and under the UI, which stay until they are drawn over. A colour may be text; it "
                + "is white unless given.")
        .Action(
            "target(node?: Node)",
            "Draws on a node's Canvas2D for the rest of this tick, or without one on the screen again.",
            Target)
        .Function("size(): Vector", "The canvas's size in pixels.", call => call.Return((Vector2)Canvas(call).Size))
        .Action("clear(color?: Color)", "Fills it with a colour, or makes it transparent.", call =>
            Covering(call, int.MaxValue, int.MaxValue).Clear(call.Color(1, default)))
        .Function(
            "get_pixel(x: number, y: number): Vector",
            "The colour of a pixel.",
            call => call.Return(Canvas(call).GetPixel(call.Int(1), call.Int(2))))
        .Action(
            "set_pixel(x: number, y: number, color?: Color)",
            "Sets a pixel.",
            call => Canvas(call).SetPixel(call.Int(1), call.Int(2), Ink(call, 3)))
        .Action(
            "line(x0: number, y0: number, x1: number, y1: number, color?: Color)",
            "Draws a line.",
            call =>
                Covering(call, 1, Math.Abs((long)call.Int(3) - call.Int(1)) + Math.Abs((long)call.Int(4) - call.Int(2)))
                    .Line(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "rectangle(x: number, y: number, width: number, height: number, color?: Color)",
            "Outlines a rectangle.",
            call =>
                Covering(call, call.Int(3), call.Int(4))
                    .Rectangle(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "fill_rectangle(x: number, y: number, width: number, height: number, color?: Color)",
            "Fills a rectangle.",
            call =>
                Covering(call, call.Int(3), call.Int(4))
                    .FillRectangle(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action("circle(x: number, y: number, radius: number, color?: Color)", "Outlines a circle.", call =>
            Round(call, 3, 3).Circle(call.Int(1), call.Int(2), call.Int(3), Ink(call, 4)))
        .Action("fill_circle(x: number, y: number, radius: number, color?: Color)", "Fills a circle.", call =>
            Round(call, 3, 3).FillCircle(call.Int(1), call.Int(2), call.Int(3), Ink(call, 4)))
        .Action(
            "ellipse(x: number, y: number, radius_x: number, radius_y: number, color?: Color)",
            "Outlines an ellipse.",
            call => Round(call, 3, 4).Ellipse(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "fill_ellipse(x: number, y: number, radius_x: number, radius_y: number, color?: Color)",
            "Fills an ellipse.",
            call => Round(call, 3, 4).FillEllipse(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "polygon(points: Vector[], color?: Color)",
            "Outlines a polygon.",
            call => Canvas(call).Polygon(Points(call), Ink(call, 2)))
        .Action(
            "fill_polygon(points: Vector[], color?: Color)",
            "Fills a polygon.",
            call => Canvas(call).FillPolygon(Points(call), Ink(call, 2)))
        .Action(
            "flood_fill(x: number, y: number, color?: Color)",
            "Colours the connected pixels of one colour.",
            FloodFill)
        .Function(
            "text(text: string, x: number, y: number, color?: Color, size?: integer): integer",
            "Writes text in the built-in font, whose sizes are 12, 24 and so on, and gives its width.",
            Text);

    private static Color Ink(ScriptCall call, int index) => call.Color(index, Color.White);

    private static PixelCanvas Canvas(ScriptCall call) =>
        call.Host.State<Pen>() is var pen && pen.Tick == call.App.Time.Ticks && pen.Target is { } node
        ? Open(call, NodeHandles.Alive(node))
        : call.App.Canvas;

    // The pixels and their texture count against the memory cap.
    private static PixelCanvas Open(ScriptCall call, Node node)
    {
        var canvas = node.Canvas;
        if (call.Host.State<Pen>() is var pen && pen.Opened != canvas)
        {
            pen.Opened = canvas;
            long pixels = (long)canvas.Size.X * canvas.Size.Y;
            call.Host.Sandbox.Spend(pixels / PixelsFilledPerInstruction);
            call.Host.Nodes.Retain(node, typeof(PixelCanvas), 2 * sizeof(uint) * pixels);
        }

        return canvas;
    }

    private static void Target(ScriptCall call)
    {
        var pen = call.Host.State<Pen>();
        (pen.Target, pen.Tick) = (call.Has(1) ? call.Node(1) : null, call.App.Time.Ticks);
    }

    private static PixelCanvas Covering(ScriptCall call, long width, long height)
    {
        var canvas = Canvas(call);
        long rows = Math.Clamp(height, 0, canvas.Size.X + canvas.Size.Y);
        call.Host.Sandbox.Spend(
            rows * RowCost + Math.Min(rows, canvas.Size.Y) * Math.Clamp(
                width, 0, canvas.Size.X) / PixelsFilledPerInstruction);
        return canvas;
    }

    private static PixelCanvas Round(ScriptCall call, int radiusX, int radiusY) =>
        Covering(call, 2L * call.Int(radiusX), 8L * call.Int(radiusY));

    private static void FloodFill(ScriptCall call)
    {
        var canvas = Canvas(call);
        call.Host.Sandbox.Spend((long)canvas.Size.X * canvas.Size.Y);
        canvas.FloodFill(call.Int(1), call.Int(2), Ink(call, 3));
    }

    private static int Text(ScriptCall call)
    {
        const int UsualSize = 12;
        const int LargestSize = 240;
        string text = call.Text(1);
        int size = Math.Clamp(call.Int(5, UsualSize), 1, LargestSize);
        call.Host.Sandbox.Spend((long)text.Length * (10 + size * size / 4));
        return call.Return(Canvas(call).Text(text, call.Int(2), call.Int(3), Ink(call, 4), size));
    }

    private static ReadOnlySpan<Vector2> Points(ScriptCall call)
    {
        long count = call.Lua.TypeOf(1) == LuaType.Table ? call.Lua.Length(1) : throw call.Expected(1, "table");
        var points = call.Host.State<Pen>().Points;
        points.Clear();
        var (low, high) = (new Vector2(float.MaxValue), new Vector2(float.MinValue));
        for (int i = 1; i <= count; i++)
        {
            call.Lua.Get(1, i <= MostPoints ? i : throw call.Bad(1, $"a polygon has at most {MostPoints} points"));
            points.Add(VectorAccess.Read(call.Lua, -1, FieldKind.Vector2).ToVector2());
            (low, high) = (Vector2.Min(low, points[^1]), Vector2.Max(high, points[^1]));
            call.Lua.Pop();
        }

        var extent = Vector2.Clamp(high - low, Vector2.Zero, Canvas(call).Size);
        Covering(call, (long)extent.X, (long)extent.Y);
        call.Host.Sandbox.Spend(count * (10 + (long)(extent.X + extent.Y)));
        return CollectionsMarshal.AsSpan(points);
    }

    private sealed class Pen
    {
        public Node? Target { get; set; }

        public long Tick { get; set; }

        public PixelCanvas? Opened { get; set; }

        public List<Vector2> Points { get; } = [];
    }
}
