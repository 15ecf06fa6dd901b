using RetroEngine.Raster;
using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class EffectTests
{
    private static readonly Vector3 Front = new(0, 0, 6);

    [Theory]
    [InlineData(CsgOperation.Subtract)]
    [InlineData(CsgOperation.Intersect)]
    public void A_carved_solid_takes_its_place_among_other_things(CsgOperation operation)
    {
        using var stage = new Stage(Front);
        var solid = stage.Add(MeshShape.Box, Red, size: 3);
        stage.Add(MeshShape.Box, Green, new Vector3(1.5f, 0, 1.5f), 2).Set(new Csg { Operation = operation })
            .Reparent(solid);
        stage.Add(MeshShape.Quad, Blue, new Vector3(0, 0, -2), 20);
        bool subtracts = operation == CsgOperation.Subtract;
        stage.Expect(subtracts ? Green : Red, new Vector3(0.9f, 0, 1.5f));
        stage.Expect(subtracts ? Red : Blue, new Vector3(-1, 0, 1.5f));
        stage.Expect(Blue, new Vector3(2.2f, 0, 2.5f));
    }

    [Fact]
    public void A_solid_shows_through_the_hole_in_another()
    {
        using var stage = new Stage(Front);
        foreach (var (z, color, hole) in new[] { (1, Red, 2f), (-2, Green, 0.5f) })
        {
            var wall = stage.Add(new Mesh3D { Size = new Vector3(4, 4, 0.2f) }, new Vector3(0, 0, z)).Set(Unlit(color));
            stage.Add(MeshShape.Box, Blue, size: hole).Set(new Csg()).Reparent(wall);
        }

        stage.Expect(Color.Black, Vector3.Zero);
        stage.Expect(Green, new Vector3(1, 0, -2));
        stage.Expect(Red, new Vector3(1.5f, 0, 1));
    }

    [Fact]
    public void A_cross_section_removes_one_side_and_caps_the_cut()
    {
        using var stage = new Stage(new Vector3(0, 4, 4));
        stage.Add(MeshShape.Box, Red, size: 2).Set(new CrossSection { Normal = Vector3.UnitY, Cap = Green });
        stage.Expect(Green, Vector3.Zero);
        stage.Expect(Red, new Vector3(0, -0.5f, 1));
        stage.Expect(Color.Black, new Vector3(0, 1, -0.8f));
    }

    [Fact]
    public void A_halo_surrounds_a_mesh_and_leaves_it_alone()
    {
        using var stage = new Stage(Front);
        var box = stage.Add(MeshShape.Box, Red, size: 2);
        int plain = stage.Count(Red);
        box.Set(new Halo { Color = Green, Width = 3 });
        Assert.Equal(plain, stage.Count(Red));
        stage.Expect(Green, new Vector3(1.1f, 0, 1));
        stage.Expect(Color.Black, new Vector3(1.4f, 0, 1));
    }

    [Fact]
    public void Hidden_line_drawing_shows_fewer_edges_than_a_wireframe()
    {
        using var stage = new Stage(new Vector3(2, 3, 4));
        var box = stage.Add(MeshShape.Box, Green, size: 2);
        int Pixels(MaterialStyle style)
        {
            box.Get<Material>().Style = style;
            return stage.Count(Green);
        }

        Assert.InRange(Pixels(MaterialStyle.HiddenLine), 100, Pixels(MaterialStyle.Wireframe) - 30);
        Assert.True(Pixels(MaterialStyle.Wireframe) < Pixels(MaterialStyle.Solid) / 2);
    }

    [Fact]
    public void The_sky_fills_the_background_and_mirrors()
    {
        using var stage = new Stage(new Vector3(0, 1, 8));
        stage.Add(new Sky { Top = Blue, Horizon = Blue, Bottom = Red });
        stage.Add(MeshShape.Plane, Green, size: 4).Set(new Mirror { Strength = 1 });
        stage.Expect(Blue, new Vector3(0, 3, 0));
        stage.Expect(Blue, Vector3.Zero);
        Assert.True(stage.At(new Vector3(3, -3, 0)).R > 0.5f);
    }

    [Fact]
    public void What_a_system_submits_is_drawn_in_mirrors_too()
    {
        using var stage = new Stage();
        stage.AddFloor().Set(new Mirror { Strength = 1 });
        stage.App.Graphics3D.Drawing += pass => pass.Submit(new RedDot());
        stage.Expect(Red, new Vector3(0, 1, 0));
        stage.Expect(Red, new Vector3(0, -1, 0));
    }

    private sealed class RedDot : IDrawable3D
    {
        public void Draw(DrawPass3D pass, int tag)
        {
            (pass.Renderer.Color, pass.Renderer.Points) = (Red.ToVector4(), new PointStyle(5));
            pass.Renderer.Draw(PrimitiveType.Points, new VertexArrays([Vector3.UnitY]));
        }
    }
}
