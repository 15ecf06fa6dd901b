using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Keeps the connections made in code, and delivers signals to them and to those of scene files.</summary>
internal sealed class SignalHub(SceneTree tree)
{
    private const int MaxDepth = 64;

    // Each link is listed under both of its ends, so that either can drop it.
    private readonly Dictionary<Entity, List<Link>> _bySource = [];
    private readonly Dictionary<Entity, HashSet<Link>> _byTarget = [];
    private readonly MethodTable _methods = new();
    private readonly List<(Node Source, string Name, int Start, int Count)> _queued = [];
    private readonly List<Variant> _queuedArguments = [];
    private readonly List<Link> _calling = [];
    private int _depth;

    /// <summary>Set by the plugin that runs scripts.</summary>
    public ScriptCaller? Scripts { get; set; }

    public IEnumerable<string> MethodNames => _methods.Names;

    public void AddMethod(string name, Predicate<Node>? accepts, SignalHandler method) =>
        _methods.Add(name, accepts, method, isGames: tree.App.HasEnginePlugins);

    public void Connect(Node source, string signal, Node target, SignalHandler handler)
    {
        if (!source.IsAlive || !target.IsAlive)
        {
            throw new InvalidOperationException($"'{signal}' cannot be connected: a node has been freed");
        }

        var link = new Link(source.Entity, signal, target.Entity, handler);
        (CollectionsMarshal.GetValueRefOrAddDefault(_bySource, source.Entity, out _) ??= []).Add(link);
        (CollectionsMarshal.GetValueRefOrAddDefault(_byTarget, target.Entity, out _) ??= []).Add(link);
    }

    public void Disconnect(Entity source, string signal, SignalHandler handler)
    {
        if (_bySource.TryGetValue(source, out var links))
        {
            links.FindAll(link => link.Signal == signal && link.Handler == handler).ForEach(Drop);
        }
    }

    /// <summary>Drops all of a node's connections to some handlers, in one pass.</summary>
    public void Disconnect(Entity source, Predicate<SignalHandler> isUnwanted) =>
        _bySource.GetValueOrDefault(source)?.RemoveAll(link =>
        {
            if (isUnwanted(link.Handler))
            {
                link.IsDropped = true;
                _byTarget.GetValueOrDefault(link.Target)?.Remove(link);
            }

            return link.IsDropped;
        });

    /// <summary>Drops every connection from or to a node that is being freed.</summary>
    public void Forget(Entity entity)
    {
        if (_bySource.Remove(entity, out var outgoing))
        {
            outgoing.ForEach(Drop);
        }

        if (_byTarget.Remove(entity, out var incoming))
        {
            foreach (var link in incoming)
            {
                Drop(link);
            }
        }
    }

    public void Emit(Node source, string name, ReadOnlySpan<Variant> arguments)
    {
        if (tree.World.IsIterating)
        {
            _queued.Add((source, name, _queuedArguments.Count, arguments.Length));
            _queuedArguments.AddRange(arguments);
            return;
        }

        if (_depth >= MaxDepth)
        {
            throw new InvalidOperationException(
                $"signals nest more than {MaxDepth} deep at '{name}' of {source}; is there a loop?");
        }

        _depth++;
        try
        {
            DeliverToFileConnections(source, name, arguments);
            DeliverToLinks(source, name, arguments);
        }
        finally
        {
            _depth--;
        }
    }

    public void DeliverQueued()
    {
        try
        {
            for (int i = 0; i < _queued.Count; i++)
            {
                var (source, name, start, count) = _queued[i];
                if (source.IsAlive)
                {
                    Emit(source, name, CollectionsMarshal.AsSpan(_queuedArguments).Slice(start, count));
                }
            }
        }
        finally
        {
            _queued.Clear();
            _queuedArguments.Clear();
        }
    }

    public bool Call(string method, Signal signal) =>
        Scripts?.Invoke(method, signal) == true || _methods.Call(method, signal);

    private void Drop(Link link)
    {
        link.IsDropped = true;
        _bySource.GetValueOrDefault(link.Source)?.Remove(link);
        _byTarget.GetValueOrDefault(link.Target)?.Remove(link);
    }

    private void DeliverToLinks(Node source, string name, ReadOnlySpan<Variant> arguments)
    {
        // Handlers connect and disconnect, so they are called from a copy.
        int start = _calling.Count;
        _calling.AddRange(CollectionsMarshal.AsSpan(_bySource.GetValueOrDefault(source.Entity)));
        try
        {
            for (int i = start; i < _calling.Count; i++)
            {
                if (_calling[i] is { IsDropped: false } link && link.Signal == name)
                {
                    link.Handler(new Signal(name, source, tree[link.Target], arguments));
                }
            }
        }
        finally
        {
            _calling.RemoveRange(start, _calling.Count - start);
        }
    }

    private void DeliverToFileConnections(Node source, string name, ReadOnlySpan<Variant> arguments)
    {
        source.TryGet(out Connections connections);
        foreach (var connection in connections.Signals.AsSpan())
        {
            if (connection.Signal == name && source.IsAlive && source.Find(connection.To) is { } target)
            {
                var given = Variant.From(connection.Argument);
                CallFromFile(
                    connection.Method,
                    new Signal(name, source, target, given.Kind == VariantKind.None ? arguments : new(in given)));
            }
        }
    }

    // A connection is content, perhaps a mod's, so whatever goes wrong with it is reported and the game goes on.
    private void CallFromFile(string method, Signal signal)
    {
        string? cause;
        try
        {
            cause = Call(method, signal)
                ? null
                : $"{signal.Target} has no such method{NearName.Hint(method, MethodNames)}";
        }
        catch (ContentException refusal)
        {
            cause = refusal.Faults[0].ToString();
        }
        catch (InvalidOperationException refusal) when (!tree.World.IsIterating && _depth == 1)
        {
            cause = refusal.Message;
        }

        if (cause is not null)
        {
            var scene = new SourceLocation(tree.ScenePath ?? Project.FileName);
            tree.App.Log.Report(
                new Fault(scene, $"'{signal.Name}' of {signal.Source} cannot call '{method}': {cause}"));
        }
    }

    private sealed class Link(Entity source, string signal, Entity target, SignalHandler handler)
    {
        public Entity Source { get; } = source;

        public string Signal { get; } = signal;

        public Entity Target { get; } = target;

        public SignalHandler Handler { get; } = handler;

        public bool IsDropped { get; set; }
    }
}
