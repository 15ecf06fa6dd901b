using System.Runtime.InteropServices;

namespace RetroEngine.Lua;

/// <summary>The signals that one sandbox's scripts have connected to.</summary>
internal sealed class ScriptConnections(ScriptHost host)
{
    private const int MaxConnections = 20_000;
    private const int ConnectionCost = 200;
    private const long SearchCostPerConnection = 4;

    // Each is listed under both of its ends, so that either can drop it.
    private readonly Dictionary<Entity, List<ScriptConnection>> _byNode = [];
    private int _count;

    /// <summary>
    /// How many connections start or end at a node, which is what emitting or dropping one there costs.
    /// </summary>
    public int CountAt(Node node) => _byNode.GetValueOrDefault(node.Entity)?.Count ?? 0;

    /// <summary>Connects a signal to the function, or the name of the target's function, at an index.</summary>
    public void Connect(LuaStack lua, Node source, string signal, Node? target, int handler)
    {
        var instance = host.Runner.OwnerFor(target, "connect a signal");
        host.Sandbox.Spend(ConnectionCost);
        if (_count >= MaxConnections)
        {
            throw host.Sandbox.Halt($"made more than {MaxConnections} connections");
        }

        string? method = lua.TypeOf(handler) == LuaType.String ? host.Texts.Get(lua.ToBytes(handler)) : null;
        lua.PushCopy(handler);
        var connection = new ScriptConnection(instance, source, signal, target ?? instance.Node, lua.Keep())
        {
            Method = method,
            PassesTarget = target is not null,
        };
        source.Connect(signal, connection.Deliver, connection.Target);
        ListAt(source).Add(connection);
        ListAt(connection.Target).Add(connection);
        _count++;
    }

    public void Disconnect(LuaStack lua, Node source, string signal, Node? target, int handler)
    {
        host.Sandbox.Spend(ConnectionCost + CountAt(source) * SearchCostPerConnection);
        foreach (var connection in _byNode.GetValueOrDefault(source.Entity)?.ToArray() ?? [])
        {
            if (!connection.IsDropped && connection.Source == source && connection.Signal == signal
                && (target ?? connection.Target) == connection.Target)
            {
                lua.PushReference(connection.Function);
                if (lua.AreSame(-1, handler))
                {
                    Unlist(connection);
                }

                lua.Pop();
            }
        }

        DisconnectDropped(source.Entity);
    }

    /// <summary>
    /// Drops the connections of a node that is being freed; the tree forgets its side of them itself.
    /// </summary>
    public void Forget(Node node)
    {
        if (_byNode.Remove(node.Entity, out var connections))
        {
            connections.ForEach(Unlist);
        }
    }

    /// <summary>
    /// Drops the connections of scripts that have stopped or started again, in one pass however many.
    /// </summary>
    public void DropInactive()
    {
        foreach (var (entity, connections) in _byNode)
        {
            var unwanted = connections.FindAll(connection => !connection.IsWanted);
            if (unwanted.Count > 0)
            {
                unwanted.ForEach(Release);
                connections.RemoveAll(connection => connection.IsDropped);
                DisconnectDropped(entity);
            }
        }
    }

    private List<ScriptConnection> ListAt(Node node) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_byNode, node.Entity, out _) ??= [];

    private void DisconnectDropped(Entity source) => host.App.Tree.Signals.Disconnect(
        source, static handler => handler.Target is ScriptConnection { IsDropped: true });

    private void Unlist(ScriptConnection connection)
    {
        Release(connection);
        _byNode.GetValueOrDefault(connection.Source.Entity)?.Remove(connection);
        _byNode.GetValueOrDefault(connection.Target.Entity)?.Remove(connection);
    }

    private void Release(ScriptConnection connection)
    {
        if (!connection.IsDropped)
        {
            connection.IsDropped = true;
            _count--;
            host.Sandbox.Main.Release(connection.Function);
        }
    }
}
