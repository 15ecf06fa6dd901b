namespace RetroEngine.Tests.Geometry;

public class RayTests
{
    private static readonly Ray3D Down = new(new Vector3(0.25f, 4, 0.25f), new Vector3(0, -2, 0));

    [Fact]
    public void A_ray_meets_a_plane_ahead_but_not_behind_or_beside_it()
    {
        Assert.Equal(1.5f, Down.HitPlane(new Plane(Vector3.UnitY, -1)));
        Assert.Null(Down.HitPlane(new Plane(Vector3.UnitY, -5)));
        Assert.Null(Down.HitPlane(new Plane(Vector3.UnitX, 0)));
    }

    [Fact]
    public void A_ray_meets_a_triangle_from_either_side_and_only_inside_it()
    {
        Assert.Equal(2, Down.HitTriangle(Vector3.Zero, Vector3.UnitX, Vector3.UnitZ));
        Assert.Equal(2, Down.HitTriangle(Vector3.Zero, Vector3.UnitZ, Vector3.UnitX));
        Assert.Null(Down.HitTriangle(Vector3.Zero, -Vector3.UnitX, Vector3.UnitZ));
        Assert.Null(Down.HitTriangle(Vector3.Zero, Vector3.Zero, Vector3.UnitX));
    }

    [Fact]
    public void A_ray_enters_a_box_or_starts_in_it()
    {
        Assert.Equal(1.5f, Down.HitBox(new Box3D(Vector3.Zero, Vector3.One)));
        Assert.Equal(0, Down.HitBox(new Box3D(Vector3.Zero, new Vector3(9))));
        Assert.Null(Down.HitBox(new Box3D(Vector3.One, new Vector3(2))));
    }
}
