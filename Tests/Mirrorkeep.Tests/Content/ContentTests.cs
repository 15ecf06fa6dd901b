namespace Mirrorkeep.Tests;

public sealed class ContentTests
{
    [Theory]
    [InlineData]
    [InlineData("winter")]
    [InlineData("featherweight")]
    [InlineData("belfry")]
    [InlineData("winter", "featherweight", "belfry")]
    public void The_check_is_silent(params string[] mods)
    {
        using var keep = new Keep(mods: mods);

        Assert.Equal(mods, keep.App.Mods.Active.Select(mod => mod.Id));
        Assert.Empty(keep.App.GetService<ContentCheck>().Run().Select(fault => fault.ToString()));
    }

    [Fact]
    public void Every_level_has_words_for_its_hints_and_scenes_behind_its_doors()
    {
        foreach (string level in Keep.Levels)
        {
            using var keep = new Keep(level);
            var app = keep.Tick().App;
            var texts = app.Tree.With<Hint>().ToList().Select(node => node.Get<Hint>().Text)
                .Concat(app.Tree.With<Gate>().ToList().Select(node => node.Get<Gate>().News).Where(text => text != ""))
                .Append(Level.Of(keep.Hero).Title);

            Assert.All(texts, key => Assert.NotEqual(key, app.Translations.Translate(key)));
            Assert.All(app.Tree.With<Door>().ToList(), door => Assert.True(app.Files.Exists(door.Get<Door>().To)));
        }
    }
}
