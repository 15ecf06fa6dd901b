namespace RetroEngine;

/// <summary>Compiles the clips of every loaded scene, for <c>retro check</c>.</summary>
internal static class ClipCheck
{
    public static void Run(App app, FaultList faults)
    {
        var type = app.Components.Find(typeof(AnimationPlayer))!;
        foreach (var (file, path, node) in app.Get<ContentCheck>().SceneNodes())
        {
            if (node.Find(type) is AnimationPlayer player)
            {
                string[] names = [.. Clip.Compile(player, app, faults, file).Select(clip => clip.Name)];
                if (player.Play.Length > 0 && !names.Contains(player.Play))
                {
                    faults.Error(file, $"'{path}' has no clip '{player.Play}' to play{NearName.Hint(player.Play, names)}");
                }
            }
        }
    }
}
