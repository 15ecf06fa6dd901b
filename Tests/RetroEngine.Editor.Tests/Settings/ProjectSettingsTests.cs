using Avalonia.Input;

namespace RetroEngine.Editor.Tests;

public sealed class ProjectSettingsTests
{
    [Fact]
    public void The_engine_knows_every_setting_and_takes_its_default()
    {
        using var project = new TestProject();
        var document = project.Workspace.Open("project.toml");
        var file = new SettingsFile(project.Workspace, document);
        foreach (var setting in ProjectSettings.Of(project.Workspace.App).SelectMany(group => group.Settings))
        {
            if (setting.Default is not (null or DataText { Value: "" }))
            {
                file.Set(setting.Key.Split('.'), setting.Default);
            }
        }

        project.Workspace.Save(document);
        using var app = project.Workspace.CreateUnstartedApp();
        Assert.Empty(app.GetService<ContentCheck>().Run());
        var dotted = ProjectSettings.Of(project.Workspace.App).SelectMany(group => group.Settings, (_, one) => one.Key);
        Assert.Equal(["display.size"], dotted.Where(key => key.Contains('.')).Except(app.ProjectKeys.Claimed));
    }

    [Fact]
    public void A_mod_is_told_that_it_cannot_remove_the_games_setting()
    {
        using var project = new TestProject();
        var mod = project.AsMod();

        Assert.Throws<EditException>(() => new SettingsFile(mod, mod.Open("project.toml")).Set(["name"], null));
    }

    [Fact]
    public void Every_key_of_the_engine_can_be_bound_by_pressing_it()
    {
        var keys = Enum.GetValues<Key>().Where(key => key != Key.None).Select(key => Binding.Of(key).ToString());

        Assert.Empty(keys.Except(Enum.GetValues<PhysicalKey>().Select(InputMap.Spell)));
    }
}
