namespace RetroEngine.Lua;

/// <content>Keeping an instance for each Script component.</content>
internal sealed partial class ScriptRuntime
{
    /// <summary>Follows what has been done to Script components since the last search.</summary>
    public void StartNewScripts()
    {
        if (HaveComponentsChanged())
        {
            foreach (var instance in _instances.FindAll(static instance => !instance.IsGone))
            {
                if (!IsAttached(instance))
                {
                    End(instance);
                }
                else if (instance.AppliedFields != instance.Node.Get<Script>().Fields)
                {
                    Link(instance);
                }
            }

            Start(App.Tree.Root);
        }
    }

    /// <summary>
    /// Starts the scripts in a branch: all get their fields, and then ready is called, children first.
    /// </summary>
    public void Start(Node branch, Action? beforeReady = null)
    {
        List<ScriptInstance> started = [];
        if (!_isClosing)
        {
            Attach(branch, started);
        }

        beforeReady?.Invoke();
        started.ForEach(MakeReady);
    }

    private static void MakeReady(ScriptInstance instance)
    {
        if (!instance.IsReady && instance.IsActive)
        {
            instance.IsReady = true;
            instance.Host.Runner.Call(instance, "ready");
        }
    }

    private static bool IsAttached(ScriptInstance? instance) => instance is { Node.IsAlive: true }
        && instance.Node.TryGet(out Script script) && script.Link.Serial == instance.Serial
        && script.File == instance.Program.Asset;

    private static void Link(ScriptInstance instance)
    {
        ref var script = ref instance.Node.Get<Script>();
        script.Link = new ScriptLink(instance.Serial, instance.Node.Entity, script.File, script.Fields);
        ScriptFields.Apply(instance);
    }

    // Nearly always every component is as it was, and the serial numbers then add up to those of the live instances.
    private bool HaveComponentsChanged()
    {
        long serials = 0;
        foreach (var chunk in App.World.Query(Queries<Script>.All))
        {
            var scripts = chunk.GetSpan<Script>();
            var entities = chunk.Entities;
            for (int i = 0; i < scripts.Length; i++)
            {
                ref var script = ref scripts[i];
                if (script.File is not null && !script.Link.Describes(entities[i], script))
                {
                    return true;
                }

                serials += script.File is null ? 0 : script.Link.Serial;
            }
        }

        return serials != _liveSerials;
    }

    private void Attach(Node node, List<ScriptInstance> started)
    {
        ScriptInstance? instance = null;
        if (node.IsAlive && node.TryGet(out Script script) && script.File is { } asset && !IsAttached(InstanceOn(node)))
        {
            if (InstanceOn(node) is { } replaced)
            {
                End(replaced);
            }

            // The file's top level may do anything to the node, so the component is looked at again.
            var program = HostOf(asset.Value.Layer).ProgramOf(asset);
            if (node.IsAlive && node.TryGet(out script) && script.File == asset && InstanceOn(node) is null)
            {
                _byEntity[node.Entity] =
                    instance = new ScriptInstance(program, program.Host.Nodes.HandleOf(node), ++_lastSerial);
                _liveSerials += instance.Serial;
                _instances.Add(instance);
                Link(instance);
            }
        }

        foreach (var child in node.IsAlive ? node.Children.ToList() : [])
        {
            Attach(child, started);
        }

        if (instance is not null)
        {
            started.Add(instance);
        }
    }

    private void End(ScriptInstance instance)
    {
        if (InstanceOn(instance.Node) == instance && instance.IsReady)
        {
            instance.IsReady = false;
            instance.Host.Runner.Call(instance, "exit");
        }

        if (!instance.IsGone)
        {
            instance.IsGone = true;
            _liveSerials -= instance.Serial;
            _byEntity.Remove(instance.Node.Entity);
        }
    }

    // Nodes keep their fields. Those whose script had stopped begin again with ready.
    private void Reload(ScriptProgram program)
    {
        bool wasRunning = program.IsRunning;
        program.Load();
        var instances = _instances.FindAll(instance => instance.Program == program && !instance.IsGone);
        foreach (var instance in instances)
        {
            if (instance.HasFailed || (!wasRunning && !instance.IsReady))
            {
                (instance.HasFailed, instance.IsReady, instance.IsUpdateWaiting, instance.AppliedFields) =
                    (false, false, false, null);
                instance.Run++;
            }

            if (IsAttached(instance))
            {
                Link(instance);
            }
        }

        program.Host.Connections.DropInactive();
        instances.ForEach(MakeReady);
    }
}
