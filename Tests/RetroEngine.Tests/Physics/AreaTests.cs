namespace RetroEngine.Tests;

public class AreaTests
{
    [Theory]
    [MemberData(nameof(Playground.Rigs), MemberType = typeof(Playground))]
    public void Walking_through_an_area_enters_and_exits_once_and_the_floor_does_not_count(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var heard = Listen(world.AddArea(3, 0, 2, 4));
        var hero = world.AddHero();

        world.Walk(6, 30);
        Assert.Equal([("body_entered", hero)], heard);
        world.Walk(6, 30);

        Assert.Equal([("body_entered", hero), ("body_exited", hero)], heard);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_body_too_fast_to_be_seen_inside_still_enters_but_a_teleported_one_does_not(Rig rig)
    {
        using var world = new Playground(rig);
        var heard = Listen(world.AddArea(3, 0, 0.1f, 4));
        var hero = world.AddHero();

        world.Walk(600, 1);
        world.Walk(0, 1);
        world.Shift(hero, -10, 0);
        world.Walk(0, 2);

        Assert.Equal([("body_entered", hero), ("body_exited", hero)], heard);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void Layers_masks_and_monitoring_choose_what_an_area_sees(Rig rig)
    {
        using var world = new Playground(rig);
        var floor = world.AddFloor();
        var area = world.Set(world.AddArea(0, 0, 2, 4), "Area", "collision_mask", 0b100);
        var heard = Listen(area);
        var hero = world.AddHero();
        world.Tick(5);
        Assert.Empty(heard);

        world.Set(hero, "CharacterBody", "collision_layer", 0b110);
        world.Tick(5);
        world.Apply(area, "Area", "collision_mask = 1, detect_static = true");
        world.Tick(5);
        world.Apply(area, "Area", "monitoring = false");
        world.Tick(5);

        Assert.Equal(
            [("body_entered", hero), ("body_exited", hero), ("body_entered", floor), ("body_exited", floor)], heard);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_body_queued_for_freeing_exits_while_it_can_still_be_used(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var area = world.AddArea(0, 0, 2, 4);
        List<bool> alive = [];
        area.Connect("body_entered", signal => signal.Argument.Node.QueueFree());
        area.Connect("body_exited", signal => alive.Add(signal.Argument.Node.IsAlive));
        world.AddHero();

        world.Tick(5);

        Assert.Equal([true], alive);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_handler_may_free_both_nodes_at_once(Rig rig)
    {
        using var world = new Playground(rig);
        var areas = new[] { world.AddArea(0, 0, 2, 4), world.AddArea(0, 1, 2, 4) };
        int calls = 0;
        foreach (var area in areas)
        {
            area.Connect("area_entered", signal =>
            {
                calls++;
                signal.Argument.Node.Free();
                signal.Source.Free();
            });
        }

        world.Tick(3);

        Assert.Equal(1, calls);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void An_area_that_hangs_from_a_character_keeps_up_with_it(Rig rig)
    {
        using var world = new Playground(rig);
        world.AddFloor();
        var coin = world.AddArea(3, 1, 0.5f, 0.5f);
        var reach = world.Set(world.AddArea(1, 0, 0.5f, 0.5f), "Area", "collision_mask", 1);
        reach.Reparent(world.AddHero());
        var heard = Listen(reach);
        world.Tick();

        world.Walk(120, 1);

        Assert.Equal([("area_entered", coin)], heard);
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void A_character_tells_what_it_touches_and_passes_what_its_mask_leaves_out(Rig rig)
    {
        using var world = new Playground(rig);
        var floor = world.AddFloor();
        world.Set(world.AddBlock(1, 2, 0, 3), "StaticBody", "collision_layer", 2);
        var wall = world.AddBlock(4, 5, 0, 3);
        var heard = Listen(world.AddHero());

        world.Walk(6, 60);

        Assert.Equal([("body_entered", floor), ("body_entered", wall)], heard);
        var (below, beside) = world.Hero.TryGet(out CharacterBody2D flat)
            ? (flat.Floor, flat.Wall)
            : (world.Hero.Get<CharacterBody3D>().Floor, world.Hero.Get<CharacterBody3D>().Wall);
        Assert.Equal((floor, wall), (world.Hero.Find(below), world.Hero.Find(beside)));
    }

    [Theory]
    [MemberData(nameof(Playground.Dimensions), MemberType = typeof(Playground))]
    public void An_area_that_sweeps_sees_what_it_is_moved_past(Rig rig)
    {
        using var world = new Playground(rig);
        var hero = world.AddHero();
        var shot = world.AddArea(-5, 0, 0.1f, 40);
        var heard = Listen(shot);
        world.Tick(2);
        world.Shift(shot, 10, 0);
        world.Tick(2);
        Assert.Empty(heard);

        world.Apply(shot, "Area", "sweeps = true");
        world.Tick(1);
        world.Shift(shot, -10, 0);
        world.Tick(3);
        Assert.Equal([("body_entered", hero), ("body_exited", hero)], heard);
    }

    private static List<(string, Node)> Listen(Node node)
    {
        List<(string, Node)> heard = [];
        foreach (string name in new[] { "body_entered", "body_exited", "area_entered", "area_exited" })
        {
            node.Connect(name, signal => heard.Add((signal.Name, signal.Argument.Node)));
        }

        return heard;
    }
}
