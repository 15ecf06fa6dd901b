namespace RetroEngine.Tests;

public sealed class TransformTests : IDisposable
{
    private readonly TestGame _game = new("""
        [[node]]
        path = "A"
        Transform3D = { position = [10, 0, 0], rotation = [0, 90, 0], scale = [2, 2, 2] }
        Transform2D = { position = [10, 0], rotation = 90 }
        [[node]]
        path = "A/Folder"
        [[node]]
        path = "A/Folder/B"
        Transform3D = { position = [0, 0, -1] }
        Transform2D = { position = [5, 0] }
        """);

    private Node Inner => _game["A/Folder/B"];

    public void Dispose() => _game.Dispose();

    [Fact]
    public void Transforms_are_inherited_through_nodes_that_have_none()
    {
        Assert.Equal(new Vector3(8, 0, 0), Inner.GlobalPosition3D);
        Assert.Equal(new Vector3(8, 0, 0), Inner.Get<GlobalTransform3D>().Matrix.Translation);
        Assert.Equal(new Vector2(10, 5), Inner.Get<GlobalTransform2D>().Matrix.Translation);
    }

    [Fact]
    public void A_reference_that_is_held_over_ticks_still_moves_its_node()
    {
        ref var transform = ref _game["A"].Get<Transform2D>();
        _game.Tick(3);
        transform.Position.X = 20;
        _game.Tick();
        Assert.Equal(new Vector2(20, 5), Inner.Get<GlobalTransform2D>().Matrix.Translation);
    }

    [Fact]
    public void No_change_is_missed_however_it_is_made_and_wherever_the_row_moves()
    {
        var random = new RandomSource(1);
        var world = _game.Start().App.World;
        List<Node> nodes = [.. Enumerable.Range(0, 3000).Select(_ => Add())];
        for (int step = 1; step <= 600; step++)
        {
            int index = random.NextInt(4) == 0 ? nodes.Count - 1 : random.NextInt(nodes.Count);
            var node = nodes[index];
            Action[] changes =
            [
                () => node.Get<Transform2D>().Position.X = step,
                () => world.Set(node.Entity, new Transform2D { Position = new Vector2(0, step) }),
                () => world.Query(Queries<Groups>.All, (ref Transform2D place) => place.Position.Y++),
                () => node.AddToGroup("moved to other chunks"),
                () => node.Remove<Groups>(),
                () => Free(index),
                () => _game.Tick(),
            ];
            changes[random.NextInt(changes.Length)]();
            if (step % 10 == 0)
            {
                _game.Tick();
                Assert.DoesNotContain(nodes, each => each.GlobalMatrix2D != each.Get<GlobalTransform2D>().Matrix);
            }
        }

        Node Add() => _game.App.Tree.Scene.AddChild("Dot").Set(new Transform2D());

        void Free(int index)
        {
            nodes[index].Free();
            nodes.RemoveAt(index);
        }
    }

    [Fact]
    public void A_global_position_can_be_set()
    {
        var inner = Inner;
        (inner.GlobalPosition3D, inner.GlobalPosition2D) = (new Vector3(1, 2, 3), new Vector2(4, 5));
        Assert.Equal((new Vector3(1, 2, 3), new Vector2(4, 5)), (inner.GlobalPosition3D, inner.GlobalPosition2D));
    }

    [Fact]
    public void Drawing_lies_between_the_last_two_ticks_unless_the_node_was_teleported()
    {
        float DrawnX() => Inner.Get<GlobalTransform3D>().At(0.25f).Translation.X;
        bool teleports = false;
        _game.App.AddSystem(Phase.Update, _ =>
        {
            _game["A"].Get<Transform3D>().Position.X += 4;
            if (teleports)
            {
                _game["A"].ResetInterpolation();
            }
        });
        _game.Tick();
        Assert.Equal(9, DrawnX());
        teleports = true;
        _game.Tick();
        Assert.Equal(16, DrawnX());
    }

    [Fact]
    public void Visibility_is_inherited_and_follows_a_move()
    {
        var inner = Inner;
        _game["A/Folder"].Set(new Visibility());
        _game.Tick()["A/Folder"].Get<Visibility>().Visible = false;
        _game.Tick();
        Assert.Equal((false, false), (inner.IsVisible, inner.Get<GlobalTransform2D>().IsVisible));
        inner.Reparent(_game["A"]);
        _game.Tick();
        Assert.Equal((true, true), (inner.IsVisible, inner.Get<GlobalTransform2D>().IsVisible));
    }

    [Fact]
    public void Angles_mean_what_they_mean_in_System_Numerics_and_survive_a_matrix()
    {
        var random = new RandomSource(3);
        for (int round = 0; round < 500; round++)
        {
            var angles = new Vector3(
                round % 10 == 0 ? 90 : random.NextFloat(-180, 180),
                random.NextFloat(-180, 180),
                random.NextFloat(-180, 180));
            var transform = new Transform3D { Rotation = angles, Scale = new Vector3(round % 2 == 0 ? 1 : -2, 3, 4) };
            var radians = angles * (MathF.PI / 180);
            var expected = Matrix4x4.CreateScale(
                transform.Scale) * Matrix4x4.CreateFromYawPitchRoll(radians.Y, radians.X, radians.Z);
            AssertNear(expected, transform.Matrix);
            AssertNear(expected, Transform3D.FromMatrix(expected).Matrix);
        }
    }

    [Fact]
    public void A_node_can_face_a_point()
    {
        var transform = new Transform3D { Position = new Vector3(1, 1, 1) };
        transform.LookAt(new Vector3(3, 4, 7));
        Assert.InRange(Vector3.Distance(new Vector3(2, 3, 6) / 7, transform.Forward), 0, 1e-5);
    }

    private static void AssertNear(Matrix4x4 expected, Matrix4x4 actual) =>
        Assert.All([0, 1, 2, 3], row => Assert.InRange(Vector4.Distance(expected[row], actual[row]), 0, 2e-3));
}
