namespace Mirrorkeep.Tests;

public sealed class SaveTests : IDisposable
{
    private readonly TempFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Continue_brings_back_the_checkpoint_the_shards_and_the_open_gates()
    {
        using (var first = Begin())
        {
            first.StandAt(-2, 0, 8).Press("swing").Tick(30).StandAt(2, 0, 8).Press("swing");
            first.StandAt(-15.4f, 5.2f, -26).Tick(150).StandAt(-1, 0, -1.5f);
        }

        using var keep = Begin();
        Assert.Equal(1, keep.App.Progress.Shards);
        Assert.Null(keep.App.Tree.Find("Climb/Shard"));
        Assert.Equal(1, keep["Gatehouse/Gate"].Get<Gate>().Opening);
        Assert.True(Length(keep.Feet - keep["Yard/Lamp1"].GlobalPosition3D) < 2);
    }

    [Fact]
    public void After_the_ending_the_game_continues_from_its_first_level()
    {
        using var keep = Begin();
        keep.Enter("summit");
        keep["Shard"].Free();
        keep.Until(() => keep.App.Tree.ScenePath == "ending.scene.toml").Tick(40);

        keep.Press("ui_accept").Until(() => keep.App.Tree.ScenePath == "title.scene.toml").Tick(40);
        keep.Press("ui_accept").Tick(120);

        Assert.Equal(Keep.FileOf("courtyard"), keep.App.Tree.ScenePath);
        Assert.True(keep.App.Progress.HasVisited(Keep.FileOf("summit")));
    }

    [Fact]
    public void A_beaten_king_stays_beaten()
    {
        using var keep = new Keep("summit");
        ref var king = ref keep["King"].Get<King>();
        king.Wounds = king.Health;
        king.Begin(KingStage.Reeling);
        keep.Until(() => keep.App.Tree.Find("King") is null);

        Assert.Null(keep.Enter("summit").App.Tree.Find("King"));
    }

    [Fact]
    public void A_block_stays_on_its_plate()
    {
        using var keep = new Keep("courtyard");
        keep["Pool/Block"].Get<Transform3D>().Position = new Vector3(-11, 0, -12);
        keep.StandAt(-11, 0, -10).Hold("forward").Until(() => keep["Pool/Plate"].Get<Switch>().IsOn);

        keep.Enter("courtyard").StandAt(-11, 0, -12).Tick(60);

        Assert.Equal(keep["Pool/Plate"].GlobalPosition3D, keep["Pool/Block"].GlobalPosition3D);
    }

    [Fact]
    public void A_win_at_the_cabinet_counts_however_the_player_leaves_it()
    {
        using var keep = new Keep("hall");
        keep.App.Adventure.EnterSideGame("arcade/arcade.scene.toml", keep["Entrance/Cabinet"]);
        keep.Until(() => keep.App.Adventure.Hero is null).Tick(40).Press("jump").Tick(5);
        var wick = keep["Level/Things/Wick"];
        wick.GlobalPosition2D = keep["Level/Things/Lighthouse"].GlobalPosition2D;
        keep.Until(() => keep["Screen/Won"].IsVisible);

        keep.Press("ui_pause").Until(() => keep.App.Adventure.Hero is not null);

        Assert.True(keep["Entrance/Cabinet"].Get<Switch>().IsOn);
    }

    [Fact]
    public void A_level_opened_by_itself_leaves_the_save_alone()
    {
        Begin().Dispose();
        using (var alone = new Keep("marsh", userFolder: _user.Root))
        {
            alone.StandAt(4, 0, -132);
        }

        using var keep = Begin();
        Assert.Equal((Keep.FileOf("courtyard"), 0), (keep.App.Tree.ScenePath, keep.App.Progress.Shards));
    }

    [Fact]
    public void A_game_saved_in_a_mod_continues_without_it()
    {
        using (var modded = Begin("belfry"))
        {
            modded.App.Adventure.Travel("belfry/belfry.scene.toml");
            Assert.Equal("belfry/belfry.scene.toml", modded.Tick(70).App.Progress.Place);
        }

        using var keep = Begin();
        Assert.Equal((Keep.FileOf("courtyard"), ""), (keep.App.Tree.ScenePath, keep.Log));
    }

    [Fact]
    public void A_new_game_asks_before_it_replaces_a_save()
    {
        Begin().Dispose();
        using var keep = new Keep(userFolder: _user.Root);
        keep.Tick(2).Press("ui_down").Press("ui_accept").Tick(2);
        Assert.True(keep["Replace"].Get<Modal>().Open);

        keep.Press("ui_accept").Tick(60);
        Assert.Equal(("title.scene.toml", true), (keep.App.Tree.ScenePath, keep.App.Progress.HasSave));
    }

    [Fact]
    public void The_pause_menu_leads_to_a_look_that_is_kept()
    {
        using (var first = Begin())
        {
            string[] toOptions = ["ui_pause", "ui_down", "ui_down", "ui_accept"];
            string[] toNextLook = ["ui_down", "ui_down", "ui_down", "ui_right"];
            foreach (string action in toOptions.Concat(toNextLook))
            {
                first.Press(action).Tick();
            }

            first.App.Draw();
            Assert.Equal((true, "clean"), (first.App.Tree.IsPaused, first.App.Look.Name));
        }

        using var keep = new Keep(userFolder: _user.Root);
        keep.Tick().App.Draw();
        Assert.Equal("clean", keep.App.Look.Name);
    }

    /// <summary>Presses the title's first button: Continue if there is a save, and New game if not.</summary>
    private Keep Begin(params string[] mods)
    {
        var keep = new Keep(mods: mods, userFolder: _user.Root);
        return keep.Tick(2).Press("ui_accept").Until(() => keep.App.Adventure.Hero is not null).Tick(40);
    }
}
