namespace RetroEngine;

/// <summary>The <c>spawn</c> method of connections, with a limit, since a scene may spawn itself on a timer.</summary>
internal sealed class SpawnMethod(App app)
{
    public const int MaxNodes = 20_000;

    private readonly Dictionary<Entity, long> _branches = [];
    private long _count;

    public void Call(Signal call)
    {
        var scene = app.Assets.Load<Scene>(
            call.Argument.Text ?? throw new InvalidOperationException("its argument must be a scene's file"));
        long size = scene.Value.Root.Count;

        // One scene alone may be of any size, as a level is.
        if (_count > 0 && _count + size > MaxNodes)
        {
            app.WarnOfLimit("connections have spawned 20,000 nodes that are still there, and can spawn no more");
            return;
        }

        _branches[call.Target.Spawn(scene).Entity] = size;
        _count += size;
    }

    public void Forget(Node node)
    {
        if (_branches.Remove(node.Entity, out long size))
        {
            _count -= size;
        }
    }
}
