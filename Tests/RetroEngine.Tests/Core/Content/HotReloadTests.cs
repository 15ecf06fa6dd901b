using System.Runtime.CompilerServices;

namespace RetroEngine.Tests;

public sealed class HotReloadTests : IDisposable
{
    private const string Level =
        "[[node]]\npath = 'Hero'\ninstance = 'hero.scene.toml'\n[[node]]\npath = 'Coin'\n[[node]]\npath = 'Rock'\n";

    private readonly TestGame _game = new TestGame(Level)
        .With(
            "hero.scene.toml",
            "[[node]]\npath = '.'\nProbe = { speed = 1, rules = 'rules.toml' }\nTransform3D = { position = [1, 0, 0] }")
        .With("rules.toml", "jump = 1");

    private IReadOnlyList<Fault> Problems => _game.App.GetService<HotReload>().Problems;

    public void Dispose() => _game.Dispose();

    [Fact]
    public void A_changed_scene_changes_only_what_differs()
    {
        var hero = _game["Hero"];
        hero.Get<Transform3D>().Position.X = 50;
        hero.Get<Probe>().Lives = 1;
        _game["Coin"].Free();
        Save(
            "hero.scene.toml",
            "[[node]]\npath = '.'\nProbe = { speed = 4 }\nTransform3D = { position = [1, 0, 0] }\n"
            + "[[node]]\npath = 'Hat'");
        Save(TestGame.MainScene, Level.Replace("Rock", "Tree", StringComparison.Ordinal));

        Assert.Equal(
            (4, 1, 50), (hero.Get<Probe>().Speed, hero.Get<Probe>().Lives, hero.Get<Transform3D>().Position.X));
        Assert.NotNull(hero.Find("Hat"));
        Assert.Equal(["Hero", "Tree"], _game["."].Children.ToList().Select(node => node.Name));
    }

    [Fact]
    public void A_broken_file_leaves_the_last_good_version_until_it_is_mended()
    {
        var rules = _game["Hero"].Get<Probe>().Rules!;
        Save("rules.toml", "jump = ");
        Assert.Equal(1, rules.Value["jump"].AsInt());
        Assert.Equal("rules.toml", Assert.Single(Problems).Location.File);
        Save("rules.toml", "jump = 2");
        Assert.Equal(2, rules.Value["jump"].AsInt());
        Assert.Empty(Problems);
    }

    [Fact]
    public void A_scene_that_a_save_has_cut_to_nothing_does_not_reset_the_player()
    {
        var hero = _game["Hero"];
        Save(TestGame.MainScene, "");
        Save(TestGame.MainScene, Level);
        Assert.Equal(hero, _game["Hero"]);
    }

    [Fact]
    public void A_scene_that_names_a_missing_file_loads_once_the_file_is_there()
    {
        Save(TestGame.MainScene, Level + "Probe = { rules = 'new.toml' }");
        Assert.False(_game["Rock"].Has<Probe>());
        Save("new.toml", "");
        Assert.True(_game["Rock"].Has<Probe>());
    }

    [Fact]
    public void Assets_are_shared_and_freed_with_their_last_scene()
    {
        _game.With("empty.scene.toml", "");
        var rules = SharedRules();
        _game.App.Tree.ChangeScene("empty.scene.toml");
        _game.Tick();
        GC.Collect();
        Assert.False(rules.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference SharedRules()
    {
        Assert.Same(_game["Hero"].Get<Probe>().Rules, _game.App.Assets.Load<DataTable>(".\\rules.toml"));
        return new WeakReference(_game["Hero"].Get<Probe>().Rules!.Value);
    }

    private void Save(string path, string text) => _game.Start().With(path, text).App.GetService<HotReload>().Poll();
}
