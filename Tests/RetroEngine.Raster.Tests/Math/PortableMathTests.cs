namespace RetroEngine.Raster.Tests;

public sealed class PortableMathTests
{
    private static void AssertClose(double expected, float actual) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * 2e-7 + 1e-9);

    private static void AssertClose(Vector4 expected, Vector4 actual) =>
        Assert.InRange((expected - actual).Length(), 0, 1e-4);

    [Fact]
    public void The_functions_agree_with_the_platforms_to_the_last_place_or_so()
    {
        var dice = new Dice(1);
        for (int i = 0; i < 5000; i++)
        {
            float x = dice.Between(-40, 40), y = dice.Between(-1, 1);
            AssertClose(Math.Sin(x), PortableMath.Sin(x));
            AssertClose(Math.Cos(x), PortableMath.Cos(x));
            AssertClose(Math.Tan(x), PortableMath.Tan(x));
            AssertClose(Math.Asin(y), PortableMath.Asin(y));
            AssertClose(Math.Acos(y), PortableMath.Acos(y));
            AssertClose(Math.Atan2(y, x), PortableMath.Atan2(y, x));
            AssertClose(Math.Exp(x), PortableMath.Exp(x));
            AssertClose(Math.Log(Math.Abs(x)), PortableMath.Log(Math.Abs(x)));
            AssertClose(Math.Pow(Math.Abs(x), y), PortableMath.Pow(Math.Abs(x), y));
        }
    }

    [Fact]
    public void Special_values_are_exact()
    {
        Assert.Equal((-1f, 0f), PortableMath.SinCosDegrees(-450));
        Assert.Equal((-8f, 0f, 1f), (PortableMath.Pow(-2, 3), PortableMath.Pow(0, 2), PortableMath.Pow(0, 0)));
        Assert.Equal((float.NaN, float.NaN), (PortableMath.Pow(-2, 0.5f), PortableMath.Sin(float.PositiveInfinity)));
        Assert.Equal((float.NegativeInfinity, float.PositiveInfinity), (PortableMath.Log(0), PortableMath.Exp(1000)));
        Assert.Equal((0f, 0f), (PortableMath.Atan2(0, 0), PortableMath.Acos(1.001f)));
        Assert.Equal(Vector3.Zero, PortableMath.Normalize(Vector3.Zero));
        Assert.False(PortableMath.TryInvert(default(Matrix4x4), out _));
    }

    [Theory]
    [InlineData(1, 5, 3, 4)]
    [InlineData(1, -5, 3, -2)]
    [InlineData(1, 2, 3, 2)]
    [InlineData(1, 5, -3, -2)]
    public void MoveToward_stops_at_its_target(float from, float to, float step, float expected)
    {
        Assert.Equal(expected, PortableMath.MoveToward(from, to, step));
        Assert.Equal(new Vector2(0, expected), PortableMath.MoveToward(new Vector2(0, from), new(0, to), step));
        Assert.Equal(expected * Vector3.UnitZ, PortableMath.MoveToward(new Vector3(0, 0, from), new(0, 0, to), step));
    }

    [Fact]
    public void Matrices_of_the_plane_follow_the_conventions_of_System_Numerics()
    {
        var first = new Matrix3x2(1, 2, 3, 4, 5, 6);
        var second = new Matrix3x2(0, -2, 1, 3, 8, -1);
        var point = new Vector2(3, -7);

        Assert.Equal(first * second, PortableMath.Multiply(first, second));
        Assert.Equal(Vector2.Transform(point, first), PortableMath.Transform(point, first));
        Assert.Equal(Vector2.TransformNormal(point, first), PortableMath.TransformDirection(point, first));
        Assert.True(PortableMath.TryInvert(first, out var inverse));
        Assert.Equal(Matrix3x2.Identity, first * inverse);
        Assert.False(PortableMath.TryInvert(default(Matrix3x2), out _));
    }

    [Fact]
    public void Matrices_and_quaternions_follow_the_conventions_of_System_Numerics()
    {
        var dice = new Dice(2);
        for (int i = 0; i < 300; i++)
        {
            var axis = Vector3.Normalize(dice.Point(1));
            var angle = dice.Between(-6, 6);
            var point = dice.Color();
            var a = PortableMath.FromAxisAngle(axis, angle);
            var b = PortableMath.FromAxisAngle(dice.Point(1), 2);
            var first = PortableMath.Compose(dice.Point(3), a, Vector3.One + dice.Point(0.5f));
            var second = PortableMath.Perspective(60, 1.5f, 1, 9);
            AssertClose(Quaternion.CreateFromAxisAngle(axis, angle).AsVector4(), a.AsVector4());
            AssertClose((a * b).AsVector4(), PortableMath.Multiply(a, b).AsVector4());
            AssertClose(Quaternion.Slerp(a, b, 0.3f).AsVector4(), PortableMath.Slerp(a, b, 0.3f).AsVector4());
            AssertClose(
                Vector3.Transform(point.AsVector3(), a).AsVector4(),
                PortableMath.Rotate(point.AsVector3(), a).AsVector4());
            AssertClose(Vector4.Transform(point, a), PortableMath.Transform(point, PortableMath.ToMatrix(a)));
            AssertClose(
                Vector4.Transform(point, a),
                Vector4.Transform(point, PortableMath.FromMatrix(PortableMath.ToMatrix(a))));
            AssertClose(
                Vector4.Transform(point, first * second),
                PortableMath.Transform(point, PortableMath.Multiply(first, second)));
            Assert.True(PortableMath.TryInvert(first * second, out var inverse));
            AssertClose(point, Vector4.Transform(point, first * second * inverse));
        }
    }
}
