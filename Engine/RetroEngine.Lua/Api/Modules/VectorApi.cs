namespace RetroEngine.Lua;

/// <summary>Vectors, colours and rectangles.</summary>
internal static class VectorApi
{
    private const int TrigonometryCost = 10;

    public static void Declare(ApiTable api)
    {
        DeclareConstructors(api.Module(ApiTable.Globals));
        var vector = api.Module(
            ApiTable.VectorClass,
            "A vec2, vec3, vec4, color or rect. They take `+ - * / //` and `==`; methods give new values.");
        DeclareMeasures(vector);
        DeclareChanges(vector);
    }

    private static void DeclareConstructors(ApiModule globals) => globals
        .Pure("vec2(x?: number, y?: number): Vector", "A 2D vector.", call => Make(call, FieldKind.Vector2))
        .Pure("vec3(x?: number, y?: number, z?: number): Vector", "A 3D vector.", call => Make(call, FieldKind.Vector3))
        .Pure(
            "vec4(x?: number, y?: number, z?: number, w?: number): Vector",
            "A vector of four numbers.",
            call => Make(call, FieldKind.Vector4))
        .Pure(
            "rect(x: number, y: number, width: number, height: number): Vector",
            "A rectangle.",
            call => Make(call, FieldKind.Rect))
        .Pure(
            "color(r: number|string, g?: number, b?: number, a?: number): Vector",
            "A colour, from channels of 0 to 1 or from text such as \"#ff8000\".",
            MakeColor)
        .Pure(
            "color_from_hsv(hue: number, saturation: number, value: number, alpha?: number): Vector",
            "A colour, from a hue in degrees (0 red, 120 green, 240 blue) and the rest from 0 to 1.",
            call => call.Return(Color.FromHsv(call.Float(1), call.Float(2), call.Float(3), call.Float(4, 1))),
            TrigonometryCost);

    private static void DeclareMeasures(ApiModule vector) => vector
        .Pure("unpack(): number, number, number?, number?", "Its parts.", Unpack)
        .Pure("length(): number", "Its length.", call => call.Return(Self(call).Length()))
        .Pure(
            "distance_to(other: Vector): number",
            "The distance to a point.",
            call => call.Return(Offset(call).Length()))
        .Pure(
            "direction_to(other: Vector): Vector",
            "The direction to a point, 1 long.",
            call => call.Return(Normalized(Offset(call))))
        .Pure("dot(other: Vector): number", "The dot product.", call => call.Return(Self(call).Dot(Other(call))))
        .Pure("cross(other: Vector): Vector|number", "The cross product; a number for a vec2.", Cross)
        .Pure("angle(): number", "The degrees from the x axis to its x and y.", Angle, TrigonometryCost)
        .Pure(
            "contains(point: Vector): boolean",
            "Whether a rect holds a point.",
            call => call.Return(call.Rect(1).Contains(call.Vector2(2))))
        .Pure(
            "overlaps(other: Vector): boolean",
            "Whether two rects overlap.",
            call => call.Return(call.Rect(1).Overlaps(call.Rect(2))));

    private static void DeclareChanges(ApiModule vector) => vector
        .Pure("copy(): Vector", "An equal vector that is tied to no component.", call => call.Return(Self(call)))
        .Pure(
            "normalized(): Vector",
            "Its direction, 1 long; zero stays zero.",
            call => call.Return(Normalized(Self(call))))
        .Pure(
            "limited(length: number): Vector",
            "Shortened to a length, if it is longer.",
            call => call.Return(Limited(Self(call), call.Number(2))))
        .Pure(
            "lerp(to: Vector, amount: number): Vector",
            "A blend.",
            call => call.Return(Self(call) * (1 - call.Number(3)) + Other(call) * call.Number(3)))
        .Pure(
            "move_toward(to: Vector, step: number): Vector",
            "A step towards a point, without passing it.",
            MoveToward)
        .Pure(
            "rotated(degrees: number): Vector",
            "Turned as a node is: a vec2 clockwise on screen, a vec3 about the y axis.",
            Rotated,
            TrigonometryCost)
        .Pure("floor(): Vector", "Each part rounded down.", call => call.Return(Self(call).Map(Math.Floor)))
        .Pure(
            "round(): Vector",
            "Each part rounded.",
            call => call.Return(Self(call).Map(static part => Math.Floor(part + 0.5))));

    private static int Make(ScriptCall call, FieldKind kind)
    {
        var vector = Vector.Blank(kind);
        for (int lane = 0; lane < vector.Lanes; lane++)
        {
            vector[lane] = call.Number(lane + 1, vector[lane]);
        }

        return call.Return(vector);
    }

    private static int MakeColor(ScriptCall call) => call.Lua.TypeOf(1) == LuaType.String
        ? call.Return(call.VectorOf(1, FieldKind.Color))
        : Make(call, FieldKind.Color);

    private static Vector Self(ScriptCall call) => call.AnyVector(1);

    private static Vector Other(ScriptCall call) => call.VectorOf(2, Self(call).Kind);

    private static Vector Offset(ScriptCall call) => Other(call) - Self(call);

    private static Vector Normalized(in Vector vector) => vector.Length() > 0 ? WithLength(vector, 1) : vector;

    private static Vector Limited(in Vector vector, double length) =>
        vector.Length() > Math.Max(length, 0) ? WithLength(vector, length) : vector;

    private static Vector WithLength(in Vector vector, double length) =>
        vector.Combine(vector.Length() / length, static (part, excess) => part / excess);

    private static int Angle(ScriptCall call)
    {
        var vector = Self(call);
        return call.Return(DoubleMath.Atan2(vector.Y, vector.X) * (180 / Math.PI));
    }

    private static int Unpack(ScriptCall call)
    {
        var vector = Self(call);
        for (int lane = 0; lane < vector.Lanes; lane++)
        {
            call.Lua.Push(vector[lane]);
        }

        return vector.Lanes;
    }

    private static int MoveToward(ScriptCall call)
    {
        var offset = Offset(call);
        double step = call.Number(3);
        return call.Return(offset.Length() <= step ? Other(call) : Self(call) + Limited(offset, step));
    }

    private static int Cross(ScriptCall call)
    {
        var a = Self(call);
        var b = Other(call);
        double z = a.X * b.Y - a.Y * b.X;
        return a.Lanes == 2
            ? call.Return(z)
            : call.Return(new Vector(FieldKind.Vector3, a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, z));
    }

    private static int Rotated(ScriptCall call)
    {
        var v = Self(call);
        var (sin, cos) = DoubleMath.SinCos(call.Number(2) * (Math.PI / 180));
        return call.Return(v.Lanes == 2
            ? new Vector(v.Kind, v.X * cos - v.Y * sin, v.X * sin + v.Y * cos)
            : new Vector(v.Kind, v.X * cos + v.Z * sin, v.Y, v.Z * cos - v.X * sin, v.W));
    }
}
