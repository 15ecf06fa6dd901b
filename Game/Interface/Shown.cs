namespace Mirrorkeep;

/// <summary>What a node's showing can depend on.</summary>
public enum Condition
{
    /// <summary>There is a saved game.</summary>
    Saved,

    /// <summary>The hero has been to a level.</summary>
    Visited,

    /// <summary>Every shard has been found.</summary>
    Whole,
}

/// <summary>Shows its node only if something is so when the scene starts.</summary>
[Component]
public struct Shown()
{
    /// <summary>What must be so.</summary>
    public Condition When;

    /// <summary>The level's file, for a visit.</summary>
    public string Level = "";

    /// <summary>Whether it must not be so instead.</summary>
    public bool Not;

    internal static void Apply(App app)
    {
        foreach (var node in app.Tree.With<Shown>())
        {
            var shown = node.Get<Shown>();
            bool isSo = shown.When switch
            {
                Condition.Saved => app.Progress.HasSave,
                Condition.Visited => app.Progress.HasVisited(shown.Level),
                _ => app.Progress.Shards >= app.Rules.Shards,
            };
            node.SetVisible(shown.Not ? !isSo : isSo);
        }
    }
}
