namespace RetroEngine;

/// <summary>Runs an app's animation players, as far as the limit on their work allows.</summary>
internal sealed class ClipSystem
{
    private const int MaxTracksPerTick = 200_000;
    private const int TicksSaved = 10;

    private readonly WorkBudget _budget = new(MaxTracksPerTick, TicksSaved);

    public void BeginTick() => _budget.Refill();

    public void Update(Node node, ref AnimationPlayer player)
    {
        if (_budget.IsSpent)
        {
            node.App.WarnOfLimit("a tick plays 200,000 animation tracks and events, and further players wait");
            return;
        }

        var playback = Playback.Of(node);
        playback.Advance(node, node.App.Time.Delta);
        _budget.Spend(playback.TakeWork());
    }
}
