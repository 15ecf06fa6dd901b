namespace RetroEngine.Lua;

/// <summary>Vectors, colours and rectangles.</summary>
internal static class VectorApi
{
    public static void Declare(ApiTable api)
    {
        api.Module(ApiTable.Globals)
            .Pure("vec2(x?: number, y?: number): Vector", "A 2D vector.", call => Make(call, FieldKind.Vector2))
            .Pure(
                "vec3(x?: number, y?: number, z?: number): Vector",
                "A 3D vector.",
                call => Make(call, FieldKind.Vector3))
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
                call =>
                    call.Lua.TypeOf(1) == LuaType.String
                        ? call.Return(call.VectorOf(1, FieldKind.Color))
                        : Make(call, FieldKind.Color));

        api.Module(
            ApiTable.VectorClass,
            "A vec2, vec3, vec4, color or rect. They take `+ - * / //` and `==`; methods give new values.")
            .Pure(
                "copy(): Vector",
                "An equal vector that is tied to no component.",
                call => call.Return(call.AnyVector(1)))
            .Pure("unpack(): number, number, number?, number?", "Its parts.", Unpack)
            .Pure("length(): number", "Its length.", call => call.Return(call.AnyVector(1).Length()))
            .Pure(
                "normalized(): Vector",
                "Its direction, 1 long; zero stays zero.",
                call => call.Return(Limited(call.AnyVector(1), 1, isExact: true)))
            .Pure(
                "limited(length: number): Vector",
                "Shortened to a length, if it is longer.",
                call => call.Return(Limited(call.AnyVector(1), call.Number(2))))
            .Pure(
                "distance_to(other: Vector): number",
                "The distance to a point.",
                call => call.Return(Offset(call).Length()))
            .Pure(
                "direction_to(other: Vector): Vector",
                "The direction to a point, 1 long.",
                call => call.Return(Limited(Offset(call), 1, isExact: true)))
            .Pure(
                "dot(other: Vector): number",
                "The dot product.",
                call => call.Return(call.AnyVector(1).Dot(Other(call))))
            .Pure("cross(other: Vector): Vector|number", "The cross product; a number for a vec2.", Cross)
            .Pure(
                "lerp(to: Vector, amount: number): Vector",
                "A blend.",
                call => call.Return(call.AnyVector(1) * (1 - call.Number(3)) + Other(call) * call.Number(3)))
            .Pure(
                "move_toward(to: Vector, step: number): Vector",
                "A step towards a point, without passing it.",
                MoveToward)
            .Pure(
                "angle(): number",
                "The degrees from the x axis to its x and y.",
                call => call.Return(Degrees(call.AnyVector(1))),
                cost: 10)
            .Pure(
                "rotated(degrees: number): Vector",
                "Turned as a node is: a vec2 clockwise on screen, a vec3 about the y axis.",
                Rotated,
                cost: 10)
            .Pure(
                "floor(): Vector",
                "Each part rounded down.",
                call => call.Return(call.AnyVector(1).Combine(0, static (part, _) => Math.Floor(part))))
            .Pure(
                "round(): Vector",
                "Each part rounded.",
                call => call.Return(call.AnyVector(1).Combine(0, static (part, _) => Math.Floor(part + 0.5))))
            .Pure(
                "contains(point: Vector): boolean",
                "Whether a rect holds a point.",
                call => call.Return(call.Rect(1).Contains(call.Vector2(2))))
            .Pure(
                "overlaps(other: Vector): boolean",
                "Whether two rects overlap.",
                call => call.Return(call.Rect(1).Overlaps(call.Rect(2))));
    }

    private static int Make(ScriptCall call, FieldKind kind)
    {
        var vector = new Vector(kind, 0, 0);
        for (int lane = 0; lane < vector.Lanes; lane++)
        {
            vector[lane] = call.Number(lane + 1, kind == FieldKind.Color && lane == 3 ? 1 : 0);
        }

        return call.Return(vector);
    }

    private static Vector Other(ScriptCall call) => call.VectorOf(2, call.AnyVector(1).Kind);

    private static Vector Offset(ScriptCall call) => Other(call) - call.AnyVector(1);

    private static double Degrees(in Vector vector) => DoubleMath.Atan2(vector.Y, vector.X) * (180 / Math.PI);

    private static Vector Limited(in Vector vector, double length, bool isExact = false) =>
        vector.Length() is var present && present > (isExact ? 0 : Math.Max(length, 0))
            ? vector.Combine(present / length, static (part, excess) => part / excess)
            : vector;

    private static int Unpack(ScriptCall call)
    {
        var vector = call.AnyVector(1);
        for (int lane = 0; lane < vector.Lanes; lane++)
        {
            call.Lua.Push(vector[lane]);
        }

        return vector.Lanes;
    }

    private static int MoveToward(ScriptCall call) =>
        call.Return(
            Offset(call).Length() <= call.Number(3)
                ? Other(call)
                : call.AnyVector(1) + Limited(Offset(call), call.Number(3)));

    private static int Cross(ScriptCall call)
    {
        var (a, b) = (call.AnyVector(1), Other(call));
        double z = a.X * b.Y - a.Y * b.X;
        return a.Lanes == 2
            ? call.Return(z)
            : call.Return(new Vector(FieldKind.Vector3, a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, z));
    }

    private static int Rotated(ScriptCall call)
    {
        var v = call.AnyVector(1);
        var (sin, cos) = DoubleMath.SinCos(call.Number(2) * (Math.PI / 180));
        return call.Return(v.Lanes == 2
            ? new Vector(v.Kind, v.X * cos - v.Y * sin, v.X * sin + v.Y * cos)
            : new Vector(v.Kind, v.X * cos + v.Z * sin, v.Y, v.Z * cos - v.X * sin, v.W));
    }
}
