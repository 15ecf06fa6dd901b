namespace RetroEngine;

/// <summary>The methods that the engine and the game have added, by name.</summary>
internal sealed class MethodTable
{
    private readonly Dictionary<string, List<Method>> _byName = [];

    public IEnumerable<string> Names => _byName.Keys;

    /// <summary>Adds a method for the nodes that a test accepts, or without a test for all.</summary>
    public void Add(string name, Predicate<Node>? accepts, SignalHandler run, bool isGames)
    {
        _byName.TryAdd(name, []);
        _byName[name].Add(new Method(accepts, run, isGames));
    }

    /// <summary>
    /// Runs each method of a name that fits the target, and tells whether there was one. The game's hide the
    /// engine's, so that a later engine can add a method without breaking a game.
    /// </summary>
    public bool Call(string name, Signal signal) => _byName.TryGetValue(name, out var methods)
        && (Run(methods, isGames: true, signal) || Run(methods, isGames: false, signal));

    private static bool Run(List<Method> methods, bool isGames, Signal signal)
    {
        bool hasRun = false;
        for (int i = 0; i < methods.Count && signal.Target.IsAlive; i++)
        {
            if (methods[i].IsGames == isGames && methods[i].Accepts?.Invoke(signal.Target) != false)
            {
                hasRun = true;
                methods[i].Run(signal);
            }
        }

        return hasRun;
    }

    private readonly record struct Method(Predicate<Node>? Accepts, SignalHandler Run, bool IsGames);
}
