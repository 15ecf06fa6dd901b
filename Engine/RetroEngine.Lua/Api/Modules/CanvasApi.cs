using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>Drawing pixels. Each shape is charged by the pixels that it could cover.</summary>
internal static class CanvasApi
{
    private const int MaxPoints = 1024;
    private const int PointCost = 10;
    private const int LetterCost = 10;
    private const int DefaultTextSize = 12;
    private const int MaxTextSize = 240;

    // A row of an ellipse takes some four times the work of a rectangle's.
    private const long CurvedRowFactor = 4;

    public static void Declare(ApiTable api)
    {
        var canvas = api.Module(
            "canvas",
            "Pixels over the world and under the UI, which stay until they are drawn over. A colour may be text; it "
                + "is white unless given.");
        DeclarePixels(canvas);
        DeclareShapes(canvas);
    }

    private static void DeclarePixels(ApiModule canvas) => canvas
        .Action(
            "target(node?: Node)",
            "Has this script draw on a node's Canvas2D for the rest of the tick, or without one on the screen again.",
            call => Pen(call).SetTarget(call, call.Has(1) ? call.Node(1) : null))
        .Function("size(): Vector", "The canvas's size in pixels.", call => call.Return((Vector2)Canvas(call).Size))
        .Action(
            "clear(color?: Color)",
            "Fills it with a colour, or makes it transparent.",
            call => Pen(call).Covering(call, int.MaxValue, int.MaxValue).Clear(call.Color(1, default)))
        .Function(
            "get_pixel(x: number, y: number): Vector",
            "The colour of a pixel.",
            call => call.Return(Canvas(call).GetPixel(call.Int(1), call.Int(2))))
        .Action(
            "set_pixel(x: number, y: number, color?: Color)",
            "Sets a pixel.",
            call => Canvas(call).SetPixel(call.Int(1), call.Int(2), Ink(call, 3)))
        .Action(
            "flood_fill(x: number, y: number, color?: Color)",
            "Colours the connected pixels of one colour.",
            FloodFill)
        .Function(
            "text(text: string, x: number, y: number, color?: Color, size?: integer): integer",
            "Writes text in the built-in font, whose sizes are 12, 24 and so on, and gives its width.",
            Text)
        .Action(
            "image(file: string, x: number, y: number)",
            "Lays a picture over it, with its top left at a pixel.",
            DrawImage,
            cost: 200);

    private static void DeclareShapes(ApiModule canvas) => canvas
        .Action("line(x0: number, y0: number, x1: number, y1: number, color?: Color)", "Draws a line.", Line)
        .Action(
            "rectangle(x: number, y: number, width: number, height: number, color?: Color)",
            "Outlines a rectangle.",
            call => ForBox(call).Rectangle(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "fill_rectangle(x: number, y: number, width: number, height: number, color?: Color)",
            "Fills a rectangle.",
            call => ForBox(call).FillRectangle(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "circle(x: number, y: number, radius: number, color?: Color)",
            "Outlines a circle.",
            call => ForCircle(call).Circle(call.Int(1), call.Int(2), call.Int(3), Ink(call, 4)))
        .Action(
            "fill_circle(x: number, y: number, radius: number, color?: Color)",
            "Fills a circle.",
            call => ForCircle(call).FillCircle(call.Int(1), call.Int(2), call.Int(3), Ink(call, 4)))
        .Action(
            "ellipse(x: number, y: number, radius_x: number, radius_y: number, color?: Color)",
            "Outlines an ellipse.",
            call => ForEllipse(call).Ellipse(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "fill_ellipse(x: number, y: number, radius_x: number, radius_y: number, color?: Color)",
            "Fills an ellipse.",
            call => ForEllipse(call).FillEllipse(call.Int(1), call.Int(2), call.Int(3), call.Int(4), Ink(call, 5)))
        .Action(
            "polygon(points: Vector[], color?: Color)",
            "Outlines a polygon.",
            call => Canvas(call).Polygon(Points(call), Ink(call, 2)))
        .Action(
            "fill_polygon(points: Vector[], color?: Color)",
            "Fills a polygon.",
            call => Canvas(call).FillPolygon(Points(call), Ink(call, 2)));

    private static Color Ink(ScriptCall call, int index) => call.Color(index, Color.White);

    private static CanvasPen Pen(ScriptCall call) => call.Host.State<CanvasPen>();

    private static PixelCanvas Canvas(ScriptCall call) => Pen(call).Canvas(call);

    private static PixelCanvas ForBox(ScriptCall call) => Pen(call).Covering(call, call.Int(3), call.Int(4));

    private static PixelCanvas ForCircle(ScriptCall call) => ForRadii(call, call.Int(3), call.Int(3));

    private static PixelCanvas ForEllipse(ScriptCall call) => ForRadii(call, call.Int(3), call.Int(4));

    private static PixelCanvas ForRadii(ScriptCall call, long radiusX, long radiusY) =>
        Pen(call).Covering(call, 2 * radiusX, CurvedRowFactor * 2 * radiusY);

    private static void Line(ScriptCall call)
    {
        var from = new Vector2I(call.Int(1), call.Int(2));
        var to = new Vector2I(call.Int(3), call.Int(4));
        long steps = Math.Abs((long)to.X - from.X) + Math.Abs((long)to.Y - from.Y);
        Pen(call).Covering(call, 1, steps).Line(from.X, from.Y, to.X, to.Y, Ink(call, 5));
    }

    private static void FloodFill(ScriptCall call)
    {
        var canvas = Canvas(call);
        call.Host.Sandbox.Spend((long)canvas.Size.X * canvas.Size.Y);
        canvas.FloodFill(call.Int(1), call.Int(2), Ink(call, 3));
    }

    private static int Text(ScriptCall call)
    {
        string text = call.Text(1);
        int asked = call.Int(5, 0);
        int size = asked > 0 ? Math.Min(asked, MaxTextSize) : DefaultTextSize;

        // A letter covers about a quarter of the square of its size.
        call.Host.Sandbox.Spend((long)text.Length * (LetterCost + size * size / 4));
        return call.Return(Canvas(call).Text(text, call.Int(2), call.Int(3), Ink(call, 4), size));
    }

    // Each pixel is blended, which costs about an instruction.
    private static void DrawImage(ScriptCall call)
    {
        var image = call.Host.State<KeptImages>().Load(call.App.Assets, call.File(1));
        var canvas = Canvas(call);
        call.Host.Sandbox.Spend((long)Math.Min(image.Width, canvas.Size.X) * Math.Min(image.Height, canvas.Size.Y));
        canvas.Image(image, call.Int(2), call.Int(3));
    }

    private static ReadOnlySpan<Vector2> Points(ScriptCall call)
    {
        long count = call.Lua.TypeOf(1) == LuaType.Table ? call.Lua.Length(1) : throw call.Expected(1, "table");
        if (count > MaxPoints)
        {
            throw call.Bad(1, $"a polygon has at most {MaxPoints} points");
        }

        var points = call.Scratch<Vector2>();
        var low = new Vector2(float.MaxValue);
        var high = new Vector2(float.MinValue);
        for (int i = 1; i <= count; i++)
        {
            call.Lua.Get(1, i);
            var point = VectorAccess.Read(call.Lua, -1, FieldKind.Vector2).ToVector2();
            call.Lua.Pop();
            points.Add(point);
            low = Vector2.Min(low, point);
            high = Vector2.Max(high, point);
        }

        var extent = Vector2.Clamp(high - low, Vector2.Zero, Canvas(call).Size);
        Pen(call).Covering(call, (long)extent.X, (long)extent.Y);
        call.Host.Sandbox.Spend(count * (PointCost + (long)(extent.X + extent.Y)));
        return CollectionsMarshal.AsSpan(points);
    }

    /// <summary>Holds the pictures that have been drawn, since the asset store lets go of what nothing holds.</summary>
    private sealed class KeptImages
    {
        private readonly Dictionary<string, Asset<CanvasImage>> _byPath = [];

        public Image Load(AssetStore assets, string path)
        {
            if (!_byPath.TryGetValue(path, out var asset))
            {
                asset = assets.Load<CanvasImage>(path);
                _byPath.Add(path, asset);
            }

            return asset.Value.Image;
        }
    }
}
