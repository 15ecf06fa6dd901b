using static RetroEngine.Tests.Stage;

namespace RetroEngine.Tests;

public class TransitionDrawingTests
{
    [Theory]
    [InlineData(TransitionKind.Fade)]
    [InlineData(TransitionKind.Dissolve)]
    public void A_transition_passes_from_one_scene_to_the_next(TransitionKind kind)
    {
        using var stage = new Stage();
        stage.Game.With("next.scene.toml", "[[node]]\npath = \"Sky\"\nEnvironment = { background = \"#0000ff\" }");
        stage.Add(new SceneEnvironment { Background = Red });
        int all = stage.Count(Red);
        stage.App.Tree.ChangeScene("next.scene.toml", new Transition(kind, 1, Green));
        stage.Game.Tick(30);
        if (kind == TransitionKind.Fade)
        {
            Assert.Equal(all, stage.Count(Green));
        }
        else
        {
            Assert.InRange(stage.Count(Red), all * 0.45, all * 0.55);
            Assert.Equal(all, stage.Count(Red) + stage.Count(Blue));
        }

        stage.Game.Tick(30);
        Assert.Equal(all, stage.Count(Blue));
    }
}
