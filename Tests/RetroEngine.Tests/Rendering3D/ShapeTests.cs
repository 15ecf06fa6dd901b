namespace RetroEngine.Tests;

public class ShapeTests
{
    private static readonly Vector3 Size = new(2, 3, 2);

    [Theory]
    [InlineData(MeshShape.Box, 12)]
    [InlineData(MeshShape.Wedge, 6)]
    [InlineData(MeshShape.Sphere, 2 * Math.PI)]
    [InlineData(MeshShape.Cylinder, 3 * Math.PI)]
    [InlineData(MeshShape.Cone, Math.PI)]
    [InlineData(MeshShape.Capsule, 7 * Math.PI / 3)]
    [InlineData(MeshShape.Torus, 0.72 * Math.PI * Math.PI)]
    [InlineData(MeshShape.Revolution, Math.PI)]
    public void A_solid_fills_its_size_faces_outwards_and_has_its_volume(MeshShape shape, double expected)
    {
        Vector2[] cone = [new(0, 5), new(4, 5), new(4, 5), new(0, 6)];
        var mesh = new Mesh3D { Shape = shape, Size = Size, Segments = 128, Profile = cone };
        var geometry = Shapes.Build(ShapeKey.Of(mesh) with { Cells = new Vector3(2, 3, 4) });
        double volume = 0;
        foreach (int[] corners in geometry.Indices.ToArray().Chunk(3))
        {
            var (a, b, c) =
                (geometry.Positions[corners[0]], geometry.Positions[corners[1]], geometry.Positions[corners[2]]);
            var area = Vector3.Cross(b - a, c - a);
            volume += Vector3.Dot(a, area) / 6;
            Assert.True(
                area.Length() < 1e-6f || Vector3.Dot(Vector3.Normalize(area), geometry.Normals[corners[0]]) > 0.98f);
        }

        Assert.Equal(expected, volume, expected / 100);
        Assert.True(Vector3.Distance(Size, geometry.Bounds.Size) + geometry.Bounds.Center.Length() < 1e-4f);
    }

    [Fact]
    public void A_patch_is_fitted_to_its_size()
    {
        Vector3[] points = [.. Enumerable.Range(0, 16).Select(i => new Vector3(i % 4, i is 5 or 6 ? 9 : 0, i / 4))];
        var geometry = Shapes.Build(ShapeKey.Of(new Mesh3D { Shape = MeshShape.Patch, Size = Size, Points = points }));
        Assert.True(Vector3.Distance(Size, geometry.Bounds.Size) < 1e-4f);
        Assert.All(geometry.Normals.ToArray(), normal => Assert.True(normal.Y > 0));
    }

    [Fact]
    public void A_mesh_with_a_bad_index_or_a_short_array_is_refused()
    {
        Vector3[] corners = [Vector3.Zero, Vector3.UnitX, Vector3.UnitY];
        Assert.Throws<ArgumentException>(() => new MeshGeometry(corners, [0, 1, 3]));
        Assert.Throws<ArgumentException>(() => new MeshGeometry(corners, [0, 1]));
        Assert.Throws<ArgumentException>(() => new MeshGeometry(corners).Update([]));
        Assert.Throws<ArgumentException>(() => new MeshGeometry(corners, texCoords: [Vector2.Zero]));
    }

    [Theory]
    [InlineData("Mesh3D = { shape = \"revolution\" }", "needs a profile")]
    [InlineData("Mesh3D = { shape = \"patch\", points = [[0, 0, 0]] }", "needs 16 points")]
    [InlineData("Mesh3D = { shape = \"sphere\" }\nMirror = {}", "no flat side")]
    [InlineData("ShadowPlane = {}", "no Mesh3D")]
    public void The_check_names_what_would_draw_nothing(string components, string message)
    {
        using var game = new TestGame($"[[node]]\npath = \"Thing\"\n{components}");
        var fault = Assert.Single(game.App.GetService<ContentCheck>().Run());
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }
}
