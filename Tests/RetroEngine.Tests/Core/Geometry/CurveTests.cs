namespace RetroEngine.Tests.Geometry;

public class CurveTests
{
    private static readonly Vector3[] Points = [new(0, 0, 0), new(0, 4, 0), new(4, 4, 0), new(4, 0, 8)];

    [Fact]
    public void A_bezier_curve_joins_its_ends_and_leaves_towards_its_handle()
    {
        Vector3 At(float t) => Curves.Bezier(Points[0], Points[1], Points[2], Points[3], t);
        Assert.Equal((Points[0], new Vector3(2, 3, 1), Points[3]), (At(0), At(0.5f), At(1)));
        Assert.Equal(new Vector3(0, 12, 0), Curves.BezierTangent(Points[0], Points[1], Points[2], Points[3], 0));
    }

    [Fact]
    public void A_hermite_curve_follows_its_tangents() =>
        Assert.Equal(
            new Vector3(2, 3, 0), Curves.Hermite(Vector3.Zero, new(0, 12, 0), new(4, 0, 0), new(0, -12, 0), 0.5f));

    [Fact]
    public void An_interpolating_curve_passes_through_every_point()
    {
        for (int i = 0; i < Points.Length; i++)
        {
            Assert.True(Vector3.Distance(Points[i], Curves.Through(Points, i / 3f)) < 1e-5f);
            Assert.Equal(Points[i], Curves.Through(Points, (i / 4f) - 2, closed: true));
        }
    }
}
