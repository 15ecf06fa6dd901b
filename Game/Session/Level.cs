namespace Mirrorkeep;

/// <summary>Describes the level whose root it is on.</summary>
[Component]
public struct Level()
{
    /// <summary>The text that greets the hero.</summary>
    public string Title = "";

    /// <summary>The height below which the hero and his enemies are lost.</summary>
    public float Bottom = -12;

    /// <summary>The cue for getting there.</summary>
    public string FallCue = "Fall";

    internal static Level Of(Node node) => node.Tree.Scene.TryGet<Level>(out var level) ? level : new Level();
}
