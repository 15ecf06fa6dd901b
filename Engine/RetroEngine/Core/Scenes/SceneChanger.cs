namespace RetroEngine;

/// <summary>Swaps the current scene for another between ticks, and counts the transition's progress in ticks.</summary>
internal sealed class SceneChanger(SceneTree tree)
{
    private const float MaxSeconds = 60;

    private Asset<Scene>? _next;
    private int _ticks;
    private int _length;

    /// <summary>Raised while the old scene is still whole, so that a dissolve can keep its picture.</summary>
    public event Action? Leaving;

    /// <summary>The transition under way; a cut when there is none.</summary>
    public Transition Transition { get; private set; }

    /// <summary>From 0 to 1. A fade swaps the scenes halfway, and a dissolve at the start.</summary>
    public float Progress => _length == 0 ? 1 : (float)_ticks / _length;

    public void EnterFirst()
    {
        var app = tree.App;
        var project = tree.App.Project;
        foreach (var file in project.Autoload)
        {
            tree.Root.Spawn(app.Assets.Refer<Scene>(file.AsText(), file.Location));
        }

        if (app.Options.Scene is { } chosen)
        {
            Enter(app.Assets.Load<Scene>(chosen));
        }
        else if (project.Find("main_scene") is { } main)
        {
            Enter(app.Assets.Refer<Scene>(main.AsText(), main.Location));
        }
    }

    public void Change(Asset<Scene> next, Transition transition)
    {
        // Asking again, as a trigger does on every tick, must not hold a fade at its start.
        if (_next is null)
        {
            Transition = transition;
            _ticks = 0;
            _length = transition.Kind == TransitionKind.Cut
                ? 0
                : (int)MathF.Round(Math.Clamp(transition.Seconds, 0, MaxSeconds) * GameTime.TicksPerSecond);
        }

        _next = next;
    }

    public void EndTick()
    {
        _ticks = Math.Min(_ticks + 1, _length);
        if (_next is { } next && (Transition.Kind != TransitionKind.Fade || _ticks * 2 >= _length))
        {
            _next = null;
            Leaving?.Invoke();
            Enter(next);
        }

        if (_next is null && _ticks == _length)
        {
            Transition = default;
        }
    }

    /// <summary>Replaces the current scene now.</summary>
    public void Enter(Asset<Scene> scene)
    {
        // A scene with faults throws here, while the old one is still whole.
        _ = scene.Value;
        Leave();
        tree.Scene = tree.Root.Spawn(scene);
        tree.ScenePath = scene.Path;

        // What outlives scenes, such as a HUD, is drawn over them.
        var first = tree[tree.Links[tree.Root.Entity].FirstChild];
        if (first != tree.Scene)
        {
            tree.Scene.Reparent(tree.Root, before: first);
        }

        DropSecondCopiesOfPersistentNodes();
        tree.OnSceneEntered();
    }

    private void Leave()
    {
        foreach (var node in tree.With<Persistent>())
        {
            if (IsOutermostPersistent(node, tree.Scene))
            {
                node.Reparent(tree.Root);
            }
        }

        tree.Destroy(tree.Scene.Entity);
        tree.App.Assets.Release();
    }

    private void DropSecondCopiesOfPersistentNodes()
    {
        foreach (var node in tree.With<Persistent>())
        {
            if (IsOutermostPersistent(node, tree.Scene) && tree.Root.Find(node.Name)?.Has<Persistent>() == true)
            {
                node.Free();
            }
        }
    }

    private static bool IsOutermostPersistent(Node node, Node scene) =>
        node.Parent is { } parent
            && (parent == scene || (!parent.Has<Persistent>() && IsOutermostPersistent(parent, scene)));
}
