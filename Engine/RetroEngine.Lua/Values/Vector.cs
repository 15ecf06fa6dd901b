using System.Globalization;
using System.Runtime.CompilerServices;

namespace RetroEngine.Lua;

/// <summary>A vector, colour or rectangle in a script.</summary>
internal struct Vector(FieldKind kind, double x, double y, double z = 0, double w = 0) : IUserData
{
    public double X = x;
    public double Y = y;
    public double Z = z;
    public double W = w;

    /// <summary>Vector2, Vector3, Vector4, Color or Rect.</summary>
    public FieldKind Kind = kind == FieldKind.Vector2I ? FieldKind.Vector2 : kind;

    /// <summary>The number of the field that it was read from, if it has an <see cref="Entity"/>.</summary>
    public int Field;

    /// <summary>The node that it was read from, to which setting a part writes through; null for none.</summary>
    public Entity Entity;

    public static long Tag => UserDataTags.Vector;

    public readonly int Lanes => LanesOf(Kind);

    public readonly string TypeName => Kind switch
    {
        FieldKind.Color => "color",
        FieldKind.Rect => "rect",
        _ => $"vec{Lanes}",
    };

    public double this[int lane]
    {
        readonly get => lane switch { 0 => X, 1 => Y, 2 => Z, _ => W };
        set
        {
            switch (lane)
            {
                case 0:
                    X = value;
                    break;
                case 1:
                    Y = value;
                    break;
                case 2:
                    Z = value;
                    break;
                default:
                    W = value;
                    break;
            }
        }
    }

    public static implicit operator Vector(Vector2 value) => new(FieldKind.Vector2, value.X, value.Y);

    public static implicit operator Vector(Vector3 value) => new(FieldKind.Vector3, value.X, value.Y, value.Z);

    public static implicit operator Vector(Color value) => new(FieldKind.Color, value.R, value.G, value.B, value.A);

    public static implicit operator Vector(Rect value) =>
        new(FieldKind.Rect, value.X, value.Y, value.Width, value.Height);

    public static Vector operator +(in Vector a, in Vector b) =>
        new(a.Kind, a.X + b.X, a.Y + b.Y, a.Z + b.Z, a.W + b.W);

    public static Vector operator -(in Vector a, in Vector b) =>
        new(a.Kind, a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);

    public static Vector operator *(in Vector a, double scale) =>
        new(a.Kind, a.X * scale, a.Y * scale, a.Lanes > 2 ? a.Z * scale : 0, a.Lanes > 3 ? a.W * scale : 0);

    /// <summary>How many numbers a kind of vector has; 0 for a kind that is no vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LanesOf(FieldKind kind) => kind switch
    {
        FieldKind.Vector2 or FieldKind.Vector2I => 2,
        FieldKind.Vector3 => 3,
        FieldKind.Vector4 or FieldKind.Color or FieldKind.Rect => 4,
        _ => 0,
    };

    /// <summary>All zero, but that a colour is opaque.</summary>
    public static Vector Blank(FieldKind kind) => new(kind, 0, 0, 0, kind == FieldKind.Color ? 1 : 0);

    /// <summary>Whether a list of so many numbers makes a kind of vector. A colour can do without its alpha.</summary>
    public static bool CanBeMadeOf(FieldKind kind, long numbers) =>
        (numbers > 0 && numbers == LanesOf(kind)) || (kind == FieldKind.Color && numbers == 3);

    public static bool TryGet(LuaStack lua, int index, out Vector vector)
    {
        ref var found = ref lua.ToUserData<Vector>(index);
        vector = Unsafe.IsNullRef(ref found) ? default : new Vector(found.Kind, found.X, found.Y, found.Z, found.W);
        return !Unsafe.IsNullRef(ref found);
    }

    /// <summary>The lane that a name such as x, r or width means; -1 if this kind has no such part.</summary>
    public readonly int LaneOf(ReadOnlySpan<byte> name)
    {
        int lane = (Kind, name.Length) switch
        {
            (FieldKind.Color, 1) => "rgba"u8.IndexOf(name[0]),
            (FieldKind.Rect, 1) => "xy"u8.IndexOf(name[0]),
            (FieldKind.Rect, _) when name.SequenceEqual("width"u8) => 2,
            (FieldKind.Rect, _) when name.SequenceEqual("height"u8) => 3,
            (_, 1) => (char)name[0] switch { 'x' => 0, 'y' => 1, 'z' => 2, 'w' => 3, _ => -1 },
            _ => -1,
        };
        return lane < Lanes ? lane : -1;
    }

    public readonly double Dot(in Vector other) => X * other.X + Y * other.Y + Z * other.Z + W * other.W;

    public readonly double Length() => Math.Sqrt(Dot(this));

    /// <summary>Applies an operation to each part and the same part of another vector.</summary>
    public readonly Vector Combine(in Vector other, Func<double, double, double> operation) => new(
        Kind,
        operation(X, other.X),
        operation(Y, other.Y),
        Lanes > 2 ? operation(Z, other.Z) : 0,
        Lanes > 3 ? operation(W, other.W) : 0);

    /// <summary>Applies an operation to each part and one number.</summary>
    public readonly Vector Combine(double number, Func<double, double, double> operation) =>
        Combine(new Vector(Kind, number, number, number, number), operation);

    /// <summary>Applies an operation to each part.</summary>
    public readonly Vector Map(Func<double, double> operation) =>
        new(Kind, operation(X), operation(Y), Lanes > 2 ? operation(Z) : 0, Lanes > 3 ? operation(W) : 0);

    public readonly bool HasValueOf(in Vector other) =>
        Kind == other.Kind && X == other.X && Y == other.Y && Z == other.Z && W == other.W;

    public readonly Vector2 ToVector2() => new((float)X, (float)Y);

    public readonly Vector3 ToVector3() => new((float)X, (float)Y, (float)Z);

    public readonly Color ToColor() => new((float)X, (float)Y, (float)Z, (float)W);

    public readonly Rect ToRect() => new((float)X, (float)Y, (float)Z, (float)W);

    public readonly override string ToString()
    {
        double[] parts = [X, Y, Z, W];
        var texts = parts.Take(Lanes).Select(part => part.ToString("G7", CultureInfo.InvariantCulture));
        return $"{TypeName}({string.Join(", ", texts)})";
    }
}
