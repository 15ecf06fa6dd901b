namespace RetroEngine;

/// <summary>Compiles the clips of every loaded scene, for <c>retro check</c>.</summary>
internal static class ClipCheck
{
    public static void Run(App app, FaultList faults)
    {
        foreach (var node in app.GetService<ContentCheck>().SceneNodes())
        {
            if (node.Find<AnimationPlayer>() is { } player)
            {
                var clips = Clip.Compile(player, app, faults, node.PlaceOf<AnimationPlayer>("clips"));
                string[] names = [.. clips.Select(clip => clip.Name)];
                if (player.Clip.Length > 0 && !names.Contains(player.Clip))
                {
                    faults.Error(
                        node.PlaceOf<AnimationPlayer>("clip"),
                        $"'{node.Path}' has no clip '{player.Clip}' to play{NearName.Hint(player.Clip, names)}");
                }
            }
        }
    }
}
